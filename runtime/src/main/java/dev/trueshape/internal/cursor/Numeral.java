package dev.trueshape.internal.cursor;

/** A number that is still text, because its length is yet to be held against the limit. */
final class Numeral {
  /** A JSON number, which may also have a plus sign or leading zeros. */
  final String text;

  Numeral(String text) {
    this.text = text;
  }

  /** Counts the digits, those of an exponent included. */
  int digits() {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
    }
    return digits;
  }

  /** Returns whether there is neither a point nor an exponent. */
  boolean isPlainInteger() {
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
  }
}
