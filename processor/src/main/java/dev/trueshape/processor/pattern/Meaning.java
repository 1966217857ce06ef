package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;

import dev.trueshape.processor.pattern.Node.Anchor;
import dev.trueshape.processor.pattern.Node.Choice;
import dev.trueshape.processor.pattern.Node.Group;
import dev.trueshape.processor.pattern.Node.LookAround;
import dev.trueshape.processor.pattern.Node.OneOf;
import dev.trueshape.processor.pattern.Node.Repeat;
import dev.trueshape.processor.pattern.Node.Sequence;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the texts that an expression matches from end to end. A look-ahead is a second condition on
 * all that follows it.
 */
final class Meaning {
  private static final CharSet RETURN = CharSet.range('\r', '\r');
  private static final CharSet NEWLINE = CharSet.range('\n', '\n');

  /**
   * What an expression may grow to, where each of several branches takes a copy of what follows.
   */
  private static final int MAX_SIZE = 5_000;

  final Alphabet alphabet;
  final Language language;

  private final boolean takesReturn;

  Meaning(Node tree) {
    List<CharSet> sets = setsOf(tree).distinct().toList();
    this.takesReturn = sets.stream().anyMatch(set -> set.hasProperties() || set.points().get('\r'));
    this.alphabet =
        new Alphabet(
            Stream.concat(
                    sets.stream(),
                    looksAround(tree)
                        ? Stream.of(RETURN, NEWLINE, NamedSets.LINE_BREAK)
                        : Stream.empty())
                .distinct()
                .toList());
    this.language = of(tree, Language.EMPTY_TEXT, /* atStart= */ true);
  }

  private static Stream<CharSet> setsOf(Node node) {
    return node instanceof OneOf one
        ? Stream.of(one.set())
        : partsOf(node).stream().flatMap(Meaning::setsOf);
  }

  /** Returns the texts that a node matches the start of, leaving a text of another language. */
  private Language of(Node node, Language rest, boolean atStart) {
    giveUpIf(rest.size() > MAX_SIZE, "too many branches");
    if (node instanceof OneOf one) {
      return Language.then(alphabet.one(one.set()), rest);
    } else if (node instanceof Group group) {
      return of(group.body(), rest, atStart);
    } else if (node instanceof Sequence sequence) {
      return ofTerms(sequence.terms(), rest, atStart);
    } else if (node instanceof Choice choice) {
      boolean alone = !looksAround(choice);
      Language branches =
          Language.either(
              choice.branches().stream()
                  .map(each -> of(each, alone ? Language.EMPTY_TEXT : rest, atStart))
                  .toList());
      return alone ? Language.then(branches, rest) : branches;
    } else if (node instanceof Repeat repeat) {
      return ofRepeat(repeat, rest, atStart);
    } else if (node instanceof LookAround look && !look.opening().contains("<")) {
      Language ahead = of(look.body(), Language.EVERYTHING, atStart);
      return Language.both(look.negative() ? Language.not(ahead) : ahead, rest);
    } else if (node == Anchor.START && atStart) {
      return rest;
    } else if (node == Anchor.END
        || (node == Anchor.END_OF_LAST_LINE && rest.equals(Language.EMPTY_TEXT))) {
      return rest.hasEmptyText() ? Language.EMPTY_TEXT : Language.NOTHING;
    }
    // Java's $ does not match between the two characters of a line break.
    giveUpIf(node != Anchor.END_OF_LAST_LINE || takesReturn, "a look at what came before");
    Language pair = Language.then(alphabet.one(RETURN), alphabet.one(NEWLINE));
    return Language.both(
        Language.either(List.of(Language.EMPTY_TEXT, alphabet.one(NamedSets.LINE_BREAK), pair)),
        rest);
  }

  private Language ofTerms(List<Node> terms, Language rest, boolean atStart) {
    long assertions =
        terms.stream()
            .takeWhile(term -> term instanceof Anchor || term instanceof LookAround)
            .count();
    Language whole = rest;
    for (int i = terms.size() - 1; i >= 0; i--) {
      whole = of(terms.get(i), whole, atStart && i <= assertions);
    }
    return whole;
  }

  private Language ofRepeat(Repeat repeat, Language rest, boolean atStart) {
    Quantifier count = repeat.quantifier();
    if (!looksAround(repeat.body())) {
      return Language.then(
          Language.repeated(
              of(repeat.body(), Language.EMPTY_TEXT, false), count.min(), count.max()),
          rest);
    }
    giveUpIf(!count.atMostOnce(), "an assertion in a loop");
    return Language.either(List.of(of(repeat.body(), rest, atStart), rest));
  }

  private static boolean looksAround(Node node) {
    return node instanceof Anchor
        || node instanceof LookAround
        || partsOf(node).stream().anyMatch(Meaning::looksAround);
  }

  private static List<Node> partsOf(Node node) {
    if (node instanceof Sequence sequence) {
      return sequence.terms();
    } else if (node instanceof Choice choice) {
      return choice.branches();
    } else if (node instanceof Group group) {
      return List.of(group.body());
    } else if (node instanceof Repeat repeat) {
      return List.of(repeat.body());
    }
    return node instanceof LookAround look ? List.of(look.body()) : List.of();
  }
}
