package dev.trueshape.internal.text;

import java.time.Duration;
import java.util.Locale;

/** The spellings of ISO 8601 and RFC 3339 that clients send, and that the JDK's parsers refuse. */
final class IsoSpellings {
  private static final int DAYS_PER_WEEK = 7;

  private IsoSpellings() {}

  /**
   * Respells a time, with or without a date, as the JDK reads it: {@code 2030-01-31 09:30+0100}
   * becomes {@code 2030-01-31T09:30:00+01:00}. Whether it is then a time is left to the parser.
   */
  static String inFull(String text) {
    int colon = text.indexOf(':');
    int endOfMinutes = colon + ":mm".length();
    if (colon < 0 || endOfMinutes > text.length()) {
      return text;
    }
    String full = withFullOffset(text, endOfMinutes);
    if (endOfMinutes < full.length() && "Zz+-".indexOf(full.charAt(endOfMinutes)) >= 0) {
      full = insert(full, endOfMinutes, ":00");
    }
    int separator = colon - "Thh".length();
    return full.startsWith(" ", separator)
        ? full.substring(0, separator) + 'T' + full.substring(separator + 1)
        : full;
  }

  private static String withFullOffset(String text, int from) {
    int zone = text.indexOf('[', from);
    int end = zone < 0 ? text.length() : zone;
    for (int sign = from; sign < end; sign++) {
      if (text.charAt(sign) == '+' || text.charAt(sign) == '-') {
        int digits = Ascii.skipDigits(text, sign + 1) == end ? end - sign - 1 : 0;
        return digits == 2 || digits == 4
            ? insert(text, sign + 3, digits == 2 ? ":00" : ":")
            : text;
      }
    }
    return text;
  }

  private static String insert(String text, int index, String more) {
    return text.substring(0, index) + more + text.substring(index);
  }

  /** Parses a duration that may start with weeks, or throws. */
  static Duration duration(String text) {
    int unit = Math.max(text.indexOf('W'), text.indexOf('w'));
    if (unit < 0) {
      return Duration.parse(text);
    }
    // The weeks are read as days, so that the JDK judges their sign and their digits.
    Duration weeks = Duration.parse(text.substring(0, unit) + 'D').multipliedBy(DAYS_PER_WEEK);
    String others = text.substring(unit + 1);
    return others.isEmpty()
        ? weeks
        : weeks.plus(Duration.parse((text.startsWith("-") ? "-P" : "P") + others));
  }

  /** Returns whether text starts as a duration does that counts years or months. */
  static boolean countsYearsOrMonths(String text) {
    return text.toUpperCase(Locale.ROOT).matches("[-+]?P[-+]?[0-9]++[YM].*");
  }
}
