package dev.trueshape.processor.pattern;

import static dev.trueshape.processor.pattern.UntranslatableException.giveUpIf;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads one character that stands for itself, or an escape that stands for one. */
final class LiteralParser {
  private static final Pattern SURROGATE_PAIR =
      Pattern.compile("u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
  private static final Pattern HEX =
      Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}|x\\{\\p{XDigit}{1,6}}");
  private static final Pattern OCTAL = Pattern.compile("0(?:[0-3][0-7]{2}|[0-7]{1,2})");
  private static final Pattern CONTROL = Pattern.compile("c([A-Z])");

  private LiteralParser() {}

  static int read(RegexScanner in) {
    int codePoint = in.take("\\") ? escaped(in) : in.takeCodePoint();
    giveUpIf(Character.getType(codePoint) == Character.SURROGATE, "half of a surrogate pair");
    return codePoint;
  }

  private static int escaped(RegexScanner in) {
    return in.take(SURROGATE_PAIR)
        .map(pair -> Character.toCodePoint((char) hex(pair.group(1)), (char) hex(pair.group(2))))
        .or(() -> in.take(HEX).map(escape -> hex(escape.group().replaceAll("[xu{}]", ""))))
        .or(() -> in.take(CONTROL).map(escape -> escape.group(1).charAt(0) - '@'))
        .or(() -> octal(in))
        .orElseGet(() -> simple(in.takeCodePoint()));
  }

  private static Optional<Integer> octal(RegexScanner in) {
    Optional<MatchResult> digits = in.take(OCTAL);
    giveUpIf(digits.isPresent() && in.has(Pattern.COMMENTS), "digits that may go on after a space");
    return digits.map(escape -> Integer.parseInt(escape.group(), 8));
  }

  private static int simple(int escaped) {
    int control = "aefnrt".indexOf(escaped);
    if (control >= 0) {
      return "\007\033\f\n\r\t".charAt(control);
    }
    giveUpIf(Character.isLetterOrDigit(escaped), "an unknown escape");
    return escaped;
  }

  private static int hex(String digits) {
    return Integer.parseInt(digits, 16);
  }
}
