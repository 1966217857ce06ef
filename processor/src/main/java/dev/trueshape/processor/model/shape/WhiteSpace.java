package dev.trueshape.processor.model.shape;

/** White space as {@link Character#isWhitespace} has it, in the patterns of a schema. */
public final class WhiteSpace {
  /** The {@code \s} of ECMA-262 would not do: it has the no-break spaces, which are not blank. */
  private static final String CHARACTERS =
      "\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";

  /** Is found in text that is not blank. */
  public static final String NOT_BLANK = "[^" + CHARACTERS + "]";

  /** Matches blank text. */
  public static final String BLANK = "^[" + CHARACTERS + "]*$";

  private WhiteSpace() {}
}
