package dev.trueshape.internal.text;

/** E-mail addresses, by the {@code Mailbox} rule of RFC 5321 and that document's size limits. */
public final class Mailboxes {
  private static final int MAX_LOCAL_PART = 64;
  private static final int MAX_MAILBOX = 254;

  private Mailboxes() {}

  /** Returns whether text is a mailbox. */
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
        : Hosts.isHostName(text, at + 1);
  }

  private static int endOfDotString(String text) {
    int atom = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Ascii.isLetterOrDigit(c)) {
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
        ? Hosts.isIpv6(literal.substring(5))
        : Hosts.isIpv4(literal);
  }
}
