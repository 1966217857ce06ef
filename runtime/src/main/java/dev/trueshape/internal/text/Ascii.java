package dev.trueshape.internal.text;

/**
 * Forms that are one run of characters from an ASCII alphabet, and those alphabets. The JDK's own
 * tests of characters also accept the digits of other scripts.
 */
public final class Ascii {
  private Ascii() {}

  /** Returns whether text is an E.164 number: a plus sign and 2 to 15 digits, not led by zero. */
  public static boolean isPhoneNumber(String text) {
    return text.length() >= 3
        && text.length() <= 16
        && text.charAt(0) == '+'
        && text.charAt(1) != '0'
        && skipDigits(text, 1) == text.length();
  }

  /** Returns whether text is a UUID in full. {@code UUID.fromString} also takes "1-2-3-4-5". */
  public static boolean isUuid(String text) {
    if (text.length() != 36) {
      return false;
    }
    for (int i = 0; i < 36; i++) {
      boolean hyphen = i == 8 || i == 13 || i == 18 || i == 23;
      if (hyphen ? text.charAt(i) != '-' : !isHex(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether text is padded Base64 in the standard alphabet. */
  public static boolean isBase64(String text) {
    int padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
    for (int i = 0; i < text.length() - padding; i++) {
      char c = text.charAt(i);
      if (!isLetterOrDigit(c) && c != '+' && c != '/') {
        return false;
      }
    }
    return text.length() % 4 == 0;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  static boolean isLetterOrDigit(char c) {
    return isLetter(c) || isDigit(c);
  }

  static boolean isHex(char c) {
    return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
  }

  /** Returns the index of the first character at or after {@code from} that is not a digit. */
  static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
