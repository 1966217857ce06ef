package dev.trueshape.internal.value;

import dev.trueshape.internal.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A number that is still text, because its length is yet to be held against the limit. */
public final class Numeral {
  /** A JSON number, which may also have a plus sign or leading zeros. */
  public final String text;

  /** Takes such text. */
  public Numeral(String text) {
    this.text = text;
  }

  /** Returns the numeral that any text is, or null if it is none. */
  public static @Nullable Numeral parse(String text) {
    return Decimals.isNumeral(text) ? new Numeral(text) : null;
  }

  /** Returns whether there is neither a point nor an exponent. */
  boolean isPlainInteger() {
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
  }
}
