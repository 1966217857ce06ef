package dev.trueshape.internal.text;

import org.jspecify.annotations.Nullable;

/** URIs by RFC 3986. {@code java.net.URI} follows the older RFC 2396 and accepts non-ASCII text. */
public final class Uris {
  private static final String UNRESERVED_AND_SUB_DELIMITERS = "-._~!$&'()*+,;=";

  private Uris() {}

  /** Returns whether text is a URI, which has a scheme. */
  public static boolean isUri(String text) {
    return hostOf(text) != null;
  }

  /** Returns whether text is an http or https URI with a host. */
  public static boolean isWebUrl(String text) {
    boolean web =
        text.regionMatches(true, 0, "http:", 0, 5) || text.regionMatches(true, 0, "https:", 0, 6);
    String host = web ? hostOf(text) : null;
    return host != null && !host.isEmpty();
  }

  /** Returns a URI's host, which is empty if it has none, or null if the text is no URI. */
  private static @Nullable String hostOf(String text) {
    int colon = text.indexOf(':');
    if (colon < 1 || !isScheme(text, colon)) {
      return null;
    }
    int path = colon + 1;
    String host = "";
    if (text.startsWith("//", path)) {
      int authority = path + 2;
      path = authority;
      while (path < text.length() && "/?#".indexOf(text.charAt(path)) < 0) {
        path++;
      }
      host = hostOfAuthority(text.substring(authority, path));
    }
    String rest = text.substring(path);
    return consistsOf(rest, ":@/?#") && rest.indexOf('#') == rest.lastIndexOf('#') ? host : null;
  }

  private static boolean isScheme(String text, int end) {
    for (int i = 1; i < end; i++) {
      if (!Ascii.isLetterOrDigit(text.charAt(i)) && "+-.".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return Ascii.isLetter(text.charAt(0));
  }

  private static @Nullable String hostOfAuthority(String authority) {
    int start = authority.indexOf('@') + 1;
    if (start > 0 && !consistsOf(authority.substring(0, start - 1), ":")) {
      return null;
    }
    int colon = authority.lastIndexOf(':');
    boolean hasPort =
        colon >= start && Ascii.skipDigits(authority, colon + 1) == authority.length();
    String host = authority.substring(start, hasPort ? colon : authority.length());
    boolean valid =
        (host.startsWith("[") && host.endsWith("]"))
            ? isIpLiteral(host.substring(1, host.length() - 1))
            : consistsOf(host, "");
    return valid ? host : null;
  }

  private static boolean isIpLiteral(String literal) {
    return Addresses.isIpv6(literal)
        || literal.matches("[vV]\\p{XDigit}++\\.[-\\w.~!$&'()*+,;=:]++");
  }

  private static boolean consistsOf(String part, String alsoAllowed) {
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      boolean allowed =
          c == '%'
              ? i + 2 < part.length()
                  && Ascii.isHex(part.charAt(i + 1))
                  && Ascii.isHex(part.charAt(i + 2))
              : Ascii.isLetterOrDigit(c)
                  || UNRESERVED_AND_SUB_DELIMITERS.indexOf(c) >= 0
                  || alsoAllowed.indexOf(c) >= 0;
      if (!allowed) {
        return false;
      }
    }
    return true;
  }
}
