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
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How often a term repeats.
 *
 * @param text the quantifier as written, less the sign that makes it possessive
 */
record Quantifier(String text, int min, int max, boolean possessive) {
  static final int UNBOUNDED = Integer.MAX_VALUE;

  private static final Pattern SYNTAX =
      Pattern.compile("([?*+]|\\{(\\d{1,9})(?:,\\d{0,9})?})([?+]?)");

  static Optional<Quantifier> read(RegexScanner in) {
    return in.take(SYNTAX).map(Quantifier::of);
  }

  private static Quantifier of(MatchResult match) {
    String count = match.group(1);
    int min = match.group(2) != null ? Integer.parseInt(match.group(2)) : count.equals("+") ? 1 : 0;
    boolean possessive = match.group(3).equals("+");
    return new Quantifier(possessive ? count : match.group(), min, maxOf(count), possessive);
  }

  private static int maxOf(String count) {
    String last = count.replaceAll(".*[{,]|}", "");
    return count.equals("?") ? 1 : last.matches("\\d+") ? Integer.parseInt(last) : UNBOUNDED;
  }

  boolean atMostOnce() {
    return text.startsWith("?");
  }

  Node applyTo(Node body) {
    giveUpIf(body instanceof Anchor || body instanceof LookAround, "a repeated assertion");
    // Java leaves a loop after an empty turn, where ECMA-262 goes on until it has the minimum.
    giveUpIf(min > 1 && body instanceof Group && body.mayBeEmpty(), "a count of empty matches");
    return possessive ? withoutBacktracking(body) : new Repeat(body, this);
  }

  /**
   * Writes {@code a++} as {@code a+(?!a)}. To drop the sign would be shorter, but would hand a
   * schema's tools the very backtracking that the author ruled out.
   */
  private Node withoutBacktracking(Node body) {
    giveUpIf(!(body instanceof OneOf), "a possessive group");
    Node noMore = new LookAround("(?!", body);
    if (atMostOnce()) {
      return new Group("(?:", new Choice(List.of(body, noMore)));
    }
    giveUpIf(text.startsWith("{") && !text.endsWith(",}"), "a possessive count with a maximum");
    return new Sequence(List.of(new Repeat(body, this), noMore));
  }
}
