package dev.trueshape.internal.text;

/** Host names and IP addresses. Nothing is looked up. */
public final class Hosts {
  private static final int MAX_NAME = 253;
  private static final int MAX_LABEL = 63;
  private static final int MAX_IPV4 = 15;
  private static final int MAX_IPV6 = 45;

  private Hosts() {}

  /** Returns whether the text from an index on is an RFC 1123 host name. */
  public static boolean isHostName(String text, int from) {
    if (text.length() - from > MAX_NAME) {
      return false;
    }
    int label = from;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Ascii.isLetterOrDigit(c)) {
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
      if (group.isEmpty()
          || group.length() > 4
          || !group.chars().allMatch(c -> Ascii.isHex((char) c))) {
        return -1;
      }
    }
    return groups.length + (endsInIpv4 ? 1 : 0);
  }
}
