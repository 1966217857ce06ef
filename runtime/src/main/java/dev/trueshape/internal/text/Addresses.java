package dev.trueshape.internal.text;

/** Host names, IP addresses and e-mail addresses. Nothing is looked up. */
public final class Addresses {
  private static final int MAX_NAME = 253;
  private static final int MAX_LABEL = 63;
  private static final int MAX_IPV4 = 15;
  private static final int MAX_IPV6 = 45;
  private static final int MAX_LOCAL_PART = 64;
  private static final int MAX_MAILBOX = 254;

  private Addresses() {}

  /** Returns whether the text from an index on is an RFC 1123 host name. */
  public static boolean isHostName(String text, int from) {
    if (text.length() - from > MAX_NAME) {
      return false;
    }
    int label = from;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Tokens.isLetterOrDigit(c)) {
        continue;
      }
      if (c == '.' && isLabel(text, label, i)) {
        label = i + 1;
      } else if (c != '-' || i == label) {
        return false;
      }
    }
    return isLabel(text, label, text.length());
  }

  private static boolean isLabel(String text, int from, int to) {
    return to > from && to - from <= MAX_LABEL && text.charAt(to - 1) != '-';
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
          || Tokens.skipDigits(part, 0) != part.length()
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
      if (!Tokens.isHex(group.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether text is a {@code Mailbox} of RFC 5321, within that document's size limits. */
  public static boolean isMailbox(String text) {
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
    int atom = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Tokens.isLetterOrDigit(c)) {
        continue;
      }
      if (c == '.' && i > atom) {
        atom = i + 1;
      } else if (c == '@') {
        return i > atom ? i : -1;
      } else if ("!#$%&'*+-/=?^_`{|}~".indexOf(c) < 0) {
        return -1;
      }
    }
    return -1;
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
}
