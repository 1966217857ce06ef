package dev.trueshape.internal.text;

import java.net.IDN;

/** The mailboxes of RFC 6531, which are those of RFC 5321 with more than ASCII in them. */
public final class InternationalMail {
  /** No mailbox has more characters than its limit in octets. */
  private static final int MAX_LENGTH = 254;

  /** What IDNA allows between letters, though it is no letter, mark or digit. */
  private static final String JOINERS = "\u00b7\u0375\u05f3\u05f4\u30fb\u3007\u200c\u200d";

  private InternationalMail() {}

  /** Returns whether text is a mailbox. It is judged as the ASCII one of the same size would be. */
  public static boolean isMailbox(String text) {
    int at = text.lastIndexOf('@');
    if (at < 0 || text.length() > MAX_LENGTH) {
      return false;
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c >= 0x80 && !(i < at ? isInLocalPart(c, text, i) : isInLabel(c, text, i))) {
        return false;
      } else if (i <= at) {
        ascii.append(
            c < 0x80 ? Character.toString(c) : "x".repeat(c < 0x800 ? 2 : c < 0x10000 ? 3 : 4));
      }
    }
    try {
      return Addresses.isMailbox(ascii + IDN.toASCII(text.substring(at + 1), IDN.ALLOW_UNASSIGNED));
    } catch (IllegalArgumentException noDomain) {
      return false;
    }
  }

  /** RFC 6530 bars control characters. A backslash escapes only ASCII. */
  private static boolean isInLocalPart(int c, String text, int index) {
    int slashes = 0;
    while (text.startsWith("\\", index - slashes - 1)) {
      slashes++;
    }
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && slashes % 2 == 0;
  }

  /** The JDK would encode symbols, and a label with a hyphen at either end, too. */
  private static boolean isInLabel(int c, String text, int index) {
    int start = Math.max(text.lastIndexOf('.', index), text.lastIndexOf('@')) + 1;
    int dot = text.indexOf('.', index);
    int type = Character.getType(c);
    boolean follows =
        type == Character.NON_SPACING_MARK
            || type == Character.COMBINING_SPACING_MARK
            || JOINERS.indexOf(c) >= 0;
    return (Character.isLetterOrDigit(c) || (follows && index > start))
        && text.charAt(start) != '-'
        && text.charAt((dot < 0 ? text.length() : dot) - 1) != '-';
  }
}
