package dev.trueshape.processor.pattern;

import java.util.regex.Pattern;

/** The ways to write a character or a class that mean the same in Java and in ECMA-262. */
final class SharedSyntax {
  /** Under the {@code u} flag, to escape any other sign is an error. */
  private static final String ESCAPE =
      "\\\\(?:[$()*+./?\\[\\\\\\]^{|}fnrt]|x\\p{XDigit}{2}|u\\p{XDigit}{4})";

  private static final String NAMED = "\\\\(?:[dDwW]|[pP]\\{[A-Z][a-z]?})";
  private static final String MEMBER = "(?:[^-\\[\\\\\\]]|\\\\-|" + ESCAPE + ")";

  /** A bare hyphen is itself at either end, and after a range. */
  private static final String BRACKETS =
      "\\[\\^?+-?(?:" + MEMBER + "(?:-" + MEMBER + "-?)?|" + NAMED + ")*+-?]";

  private static final Pattern SHARED =
      Pattern.compile(String.join("|", "[^\\]}]", ESCAPE, NAMED, BRACKETS));

  private SharedSyntax() {}

  /** Returns whether the author's own text will do, which reads better than any made from a set. */
  static boolean covers(String source) {
    return SHARED.matcher(source).matches();
  }
}
