package dev.trueshape.processor.read.spelling;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a date's pattern into a schema's. That knows no calendar, so it takes more, never less. */
public final class DateRegex {
  /** Quoted text, a run of one letter, or any other character. */
  private static final Pattern TOKEN =
      Pattern.compile("'(?:[^']|'')*+'|([A-Za-z])\\1*|.", Pattern.DOTALL);

  private DateRegex() {}

  /** Takes a pattern that is well-formed. */
  public static String of(String pattern) {
    StringBuilder regex = new StringBuilder("^");
    int open = 0;
    for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
      String text = token.group();
      switch (text) {
        case "[" -> {
          regex.append("(?:");
          open++;
        }
        case "]" -> {
          regex.append(")?");
          open--;
        }
        default -> regex.append(token.group(1) == null ? literal(text) : field(text));
      }
    }
    return regex.append(")?".repeat(open)).append('$').toString();
  }

  private static String field(String letters) {
    int count = letters.length();
    return switch (letters.charAt(0)) {
      case 'y', 'u' -> count == 2 ? "[0-9]{2}" : "[-+]?[0-9]{" + count + ",}";
      case 'M', 'L', 'd', 'H', 'h', 'K', 'k', 'm', 's' ->
          count > 2 ? ".+" : count == 2 ? "[0-9]{2}" : "[0-9]+";
      case 'S' -> "[0-9]{" + count + "}";
      case 'p' -> " *";
      default -> ".+";
    };
  }

  private static String literal(String token) {
    String text =
        token.length() > 2 && token.startsWith("'")
            ? token.substring(1, token.length() - 1)
            : token;
    return text.replace("''", "'").replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0");
  }
}
