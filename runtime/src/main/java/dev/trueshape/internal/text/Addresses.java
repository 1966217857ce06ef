package dev.trueshape.internal.text;

import java.net.IDN;

/** Host names, IP addresses and e-mail addresses. Nothing is looked up. */
public final class Addresses {
  private static final int MAX_NAME = 253;
  private static final int MAX_LABEL = 63;
  private static final int MAX_IPV4 = 15;
  private static final int MAX_IPV6 = 45;
  private static final int MAX_LOCAL_PART = 64;
  private static final int MAX_MAILBOX = 254;

  /** What IDNA allows between letters, though it is no letter, mark or digit. */
  private static final String JOINERS = "\u00b7\u0375\u05f3\u05f4\u30fb\u3007\u200c\u200d";

  // The states of an automaton for a dot-string, an at sign and a host name. Each is the place of
  // its own six bits in a row of MOVES, and those bits are the next state. Zero is refusal.
  private static final long BEFORE_ATOM = 6;
  private static final long IN_ATOM = 12;
  private static final long BEFORE_LABEL = 18;
  private static final long IN_LABEL = 24;
  private static final long AFTER_HYPHEN = 30;

  /** A row for each ASCII character, and one for all others. A move is {@code to << from}. */
  private static final long[] MOVES = new long[129];

  static {
    for (char c = 0; c < 128; c++) {
      if (Ascii.isLetterOrDigit(c) || "!#$%&'*+-/=?^_`{|}~".indexOf(c) >= 0) {
        MOVES[c] |= IN_ATOM << BEFORE_ATOM | IN_ATOM << IN_ATOM;
      }
      if (Ascii.isLetterOrDigit(c)) {
        MOVES[c] |= IN_LABEL << BEFORE_LABEL | IN_LABEL << IN_LABEL | IN_LABEL << AFTER_HYPHEN;
      }
    }
    MOVES['-'] |= AFTER_HYPHEN << IN_LABEL | AFTER_HYPHEN << AFTER_HYPHEN;
    MOVES['.'] |= BEFORE_ATOM << IN_ATOM | BEFORE_LABEL << IN_LABEL;
    MOVES['@'] |= BEFORE_LABEL << IN_ATOM;
  }

  private Addresses() {}

  /** Returns the state that a range of text leads to. A step is one shift, with no branch. */
  private static long run(long initial, String text, int from, int to) {
    long state = initial;
    for (int i = from; i < to; i++) {
      state = MOVES[Math.min(text.charAt(i), 128)] >>> state; // A shift reads only six bits.
    }
    return state & 63;
  }

  /** Returns whether the text from an index on is an RFC 1123 host name. */
  public static boolean isHostName(String text, int from) {
    if (text.length() - from > MAX_NAME) {
      return false;
    }
    for (int label = from; text.length() - label > MAX_LABEL; ) {
      int dot = text.indexOf('.', label);
      if (dot < 0 || dot - label > MAX_LABEL) {
        return false;
      }
      label = dot + 1;
    }
    return run(BEFORE_LABEL, text, from, text.length()) == IN_LABEL;
  }

  /** Returns whether text is a dotted quad. Leading zeros are refused: some read them as octal. */
  public static boolean isIpv4(String text) {
    if (text.length() > MAX_IPV4) {
      return false;
    }
    String[] parts = text.split("\\.", -1);
    for (String part : parts) {
      if (part.isEmpty()
          || part.length() > 3
          || Ascii.skipDigits(part, 0) != part.length()
          || (part.length() > 1 && part.charAt(0) == '0')
          || Integer.parseInt(part) > 255) {
        return false;
      }
    }
    return parts.length == 4;
  }

  /** Returns whether text is an RFC 4291 address. */
  public static boolean isIpv6(String text) {
    if (text.length() > MAX_IPV6) {
      return false;
    }
    int gap = text.indexOf("::");
    if (gap < 0) {
      return countGroups(text, true) == 8;
    }
    int before = countGroups(text.substring(0, gap), false);
    int after = countGroups(text.substring(gap + 2), true);
    return before >= 0 && after >= 0 && before + after < 8;
  }

  /** Returns how many 16-bit groups the text spells, or -1 if it is anything else. */
  private static int countGroups(String text, boolean mayEndInIpv4) {
    if (text.isEmpty()) {
      return 0;
    }
    String[] groups = text.split(":", -1);
    boolean endsInIpv4 = mayEndInIpv4 && isIpv4(groups[groups.length - 1]);
    for (int i = 0; i < groups.length - (endsInIpv4 ? 1 : 0); i++) {
      String group = groups[i];
      if (group.isEmpty() || group.length() > 4 || !isHex(group)) {
        return -1;
      }
    }
    return groups.length + (endsInIpv4 ? 1 : 0);
  }

  private static boolean isHex(String group) {
    for (int i = 0; i < group.length(); i++) {
      if (!Ascii.isHex(group.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether text is a {@code Mailbox} of RFC 5321, within that document's size limits. */
  public static boolean isMailbox(String text) {
    // Most are too short to break any limit, and have neither quotes nor brackets.
    return (text.length() <= MAX_LABEL && run(BEFORE_ATOM, text, 0, text.length()) == IN_LABEL)
        || isAnyMailbox(text);
  }

  private static boolean isAnyMailbox(String text) {
    if (text.isEmpty() || text.length() > MAX_MAILBOX) {
      return false;
    }
    int at = text.charAt(0) == '"' ? endOfQuotedString(text) : endOfDotString(text);
    if (at <= 0 || at > MAX_LOCAL_PART || at + 1 >= text.length() || text.charAt(at) != '@') {
      return false;
    }
    return text.charAt(at + 1) == '['
        ? text.endsWith("]") && isAddress(text.substring(at + 2, text.length() - 1))
        : isHostName(text, at + 1);
  }

  private static int endOfDotString(String text) {
    int at = text.indexOf('@');
    return run(BEFORE_ATOM, text, 0, at) == IN_ATOM ? at : -1;
  }

  private static int endOfQuotedString(String text) {
    boolean escaped = false;
    for (int i = 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~') {
        return -1;
      }
      if (c == '"' && !escaped) {
        return i + 1;
      }
      escaped = c == '\\' && !escaped;
    }
    return -1;
  }

  private static boolean isAddress(String literal) {
    return literal.regionMatches(true, 0, "IPv6:", 0, 5)
        ? isIpv6(literal.substring(5))
        : isIpv4(literal);
  }

  /**
   * Returns whether text is an RFC 6531 mailbox. It is judged as the ASCII one of the same size
   * would be.
   */
  public static boolean isInternationalMailbox(String text) {
    int at = text.lastIndexOf('@');
    if (at < 0 || text.length() > MAX_MAILBOX) {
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
      return isMailbox(ascii + IDN.toASCII(text.substring(at + 1), IDN.ALLOW_UNASSIGNED));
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
