package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;
import static java.util.stream.Collectors.joining;

import dev.trueshape.processor.pattern.Node.Anchor;
import dev.trueshape.processor.pattern.Node.BackReference;
import dev.trueshape.processor.pattern.Node.Choice;
import dev.trueshape.processor.pattern.Node.Group;
import dev.trueshape.processor.pattern.Node.LookAround;
import dev.trueshape.processor.pattern.Node.OneOf;
import dev.trueshape.processor.pattern.Node.Repeat;
import dev.trueshape.processor.pattern.Node.Sequence;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes a tree as ECMA-262.
 *
 * <p>The dialects differ over dots and anchors only at line breaks and outside ASCII. Most
 * expressions match no text that has those, and so keep the signs that their readers know.
 */
final class EcmaWriter {
  /** Not {@code $}, which a tool written in Java would match before a last line break too. */
  private static final String END = "(?![\\s\\S])";

  private static final String END_OF_LAST_LINE =
      "(?=(?:\\r\\n|(?<!\\r)\\n|[\\r\\x85\\u2028\\u2029])?" + END + ")";

  /**
   * Where a node stands.
   *
   * @param last whether the text must end where the node does
   * @param negated whether it is in a negative look-around, where to match more is to accept less
   */
  private record Place(boolean last, boolean negated) {
    Place lastOnlyIf(boolean condition) {
      return new Place(last && condition, negated);
    }
  }

  private final boolean oneLine;
  private final boolean ascii;

  private EcmaWriter(Node tree) {
    oneLine = tree.consumed().noneMatch(EcmaWriter::holdsLineBreak);
    ascii = tree.consumed().allMatch(set -> set.isWithin(NamedSets.ASCII));
  }

  static String write(Node tree) {
    return new EcmaWriter(tree).write(tree, new Place(/* last= */ true, /* negated= */ false));
  }

  private String write(Node node, Place place) {
    if (node instanceof Choice choice) {
      return choice.branches().stream().map(branch -> write(branch, place)).collect(joining("|"));
    } else if (node instanceof Sequence sequence) {
      return sequence(sequence.terms(), place);
    } else if (node instanceof Group group) {
      return group.opening() + write(group.body(), place) + ")";
    } else if (node instanceof LookAround look) {
      Place inside = new Place(/* last= */ false, place.negated() || look.negative());
      return look.opening() + write(look.body(), inside) + ")";
    } else if (node instanceof Repeat repeat) {
      return repeat(repeat, place);
    } else if (node instanceof OneOf one) {
      return one.set().equals(NamedSets.DOT) && (oneLine || !place.negated()) ? "." : one.text();
    } else if (node instanceof BackReference reference) {
      return reference.text();
    }
    return anchor((Anchor) node, place);
  }

  private String sequence(List<Node> terms, Place place) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < terms.size(); i++) {
      String term = write(terms.get(i), place.lastOnlyIf(i == terms.size() - 1));
      // A digit that was escaped in the original must not become part of a group's number.
      boolean runsOn =
          i > 0 && terms.get(i - 1) instanceof BackReference && Character.isDigit(term.charAt(0));
      text.append(runsOn ? "(?:" + term + ")" : term);
    }
    return text.toString();
  }

  private String repeat(Repeat repeat, Place place) {
    String body = write(repeat.body(), place.lastOnlyIf(repeat.quantifier().atMostOnce()));
    // Without the u flag, a quantifier would take only the second half of a surrogate pair.
    boolean pair =
        repeat.body() instanceof OneOf one
            && !body.startsWith("[")
            && one.set().points().nextSetBit(0) >= Character.MIN_SUPPLEMENTARY_CODE_POINT;
    return (pair ? "(?:" + body + ")" : body) + repeat.quantifier().text();
  }

  private String anchor(Anchor anchor, Place place) {
    return switch (anchor) {
      case START -> "^";
      case END -> oneLine || place.last() ? "$" : END;
      case END_OF_LAST_LINE -> oneLine || place.last() ? "$" : END_OF_LAST_LINE;
      case WORD_BOUNDARY, NO_WORD_BOUNDARY -> {
        // Which other letters make a word depends on the release of Java that runs the validator.
        giveUpIf(!ascii, "a word boundary outside ASCII");
        yield anchor == Anchor.WORD_BOUNDARY ? "\\b" : "\\B";
      }
    };
  }

  /** A set does not know what its properties hold, so Java is asked. */
  private static boolean holdsLineBreak(CharSet set) {
    Pattern member = Pattern.compile(CharSetWriter.write(set));
    return NamedSets.LINE_BREAK.points().stream()
        .mapToObj(Character::toString)
        .anyMatch(member.asMatchPredicate());
  }
}
