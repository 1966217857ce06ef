package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;
import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.Map;

/** Writes a set of characters in a way that Java and ECMA-262 read alike. */
final class CharSetWriter {
  private static final String SIGNS = "$()*+.?[\\]^{|}";
  private static final String SIGNS_IN_BRACKETS = "-[\\]^";

  /** Java has neither {@code []} nor {@code [^]}. */
  private static final Map<CharSet, String> IDIOMS =
      Map.of(
          CharSet.NONE,
          "[^\\s\\S]",
          CharSet.NONE.complement(),
          "[\\s\\S]",
          NamedSets.DIGIT,
          "\\d",
          NamedSets.DIGIT.complement(),
          "\\D",
          NamedSets.WORD,
          "\\w",
          NamedSets.WORD.complement(),
          "\\W");

  private CharSetWriter() {}

  static String write(CharSet set) {
    String idiom = IDIOMS.get(set);
    if (idiom != null) {
      return idiom;
    }
    BitSet points = set.points();
    if (set.isOneProperty()) {
      return set.properties();
    }
    if (set.hasProperties()) {
      return (set.negated() ? "[^" : "[") + set.properties() + ranges(points) + "]";
    }
    if (points.cardinality() == 1) {
      return character(points.nextSetBit(0), SIGNS);
    }
    // To name the last code point would take the u flag.
    return points.get(Character.MAX_CODE_POINT)
        ? "[^" + ranges(set.complement().points()) + "]"
        : "[" + ranges(points) + "]";
  }

  private static String ranges(BitSet points) {
    StringBuilder text = new StringBuilder();
    int first = points.nextSetBit(0);
    while (first >= 0) {
      int last = points.nextClearBit(first) - 1;
      text.append(character(first, SIGNS_IN_BRACKETS));
      if (last > first) {
        text.append(last > first + 1 ? "-" : "").append(character(last, SIGNS_IN_BRACKETS));
      }
      first = points.nextSetBit(last + 1);
    }
    return text.toString();
  }

  private static String character(int codePoint, String signs) {
    giveUpIf(Character.getType(codePoint) == Character.SURROGATE, "half of a surrogate pair");
    String text = Character.toString(codePoint);
    if (signs.contains(text)) {
      return "\\" + text;
    }
    if ((codePoint >= ' ' && codePoint <= '~') || Character.isLetterOrDigit(codePoint)) {
      return text;
    }
    int control = "\f\n\r\t".indexOf(codePoint);
    if (control >= 0) {
      return "\\" + "fnrt".charAt(control);
    }
    String escape = codePoint <= 0xff ? "\\x%02x" : "\\u%04x";
    return text.chars().mapToObj(escape::formatted).collect(joining());
  }
}
