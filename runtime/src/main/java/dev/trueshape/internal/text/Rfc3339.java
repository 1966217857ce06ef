package dev.trueshape.internal.text;

import java.time.YearMonth;

/** Dates, times and durations by RFC 3339, which is stricter than {@code java.time}'s parsers. */
public final class Rfc3339 {
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final int NO_OFFSET = Integer.MIN_VALUE;

  private Rfc3339() {}

  /** Returns whether text is a {@code full-date}. */
  public static boolean isDate(String text) {
    return text.length() == 10 && startsWithDate(text);
  }

  /** Returns whether text is a {@code full-time}. */
  public static boolean isTime(String text) {
    return isTimeFrom(text, 0);
  }

  /** Returns whether text is a {@code date-time}. */
  public static boolean isDateTime(String text) {
    return startsWithDate(text) && has(text, 10, "Tt") && isTimeFrom(text, 11);
  }

  /** Returns whether text is a {@code duration}, whose units may not leave gaps. */
  public static boolean isDuration(String text) {
    int time = text.indexOf('T');
    if (!text.startsWith("P")) {
      return false;
    }
    if (time < 0) {
      return isRunOfUnits(text.substring(1), "YMD") || isRunOfUnits(text.substring(1), "W");
    }
    return (time == 1 || isRunOfUnits(text.substring(1, time), "YMD"))
        && isRunOfUnits(text.substring(time + 1), "HMS");
  }

  private static boolean isRunOfUnits(String text, String units) {
    int last = -1;
    int at = 0;
    while (at < text.length()) {
      int end = Ascii.skipDigits(text, at);
      int unit = end > at && end < text.length() ? units.indexOf(text.charAt(end)) : -1;
      if (unit < 0 || (last >= 0 && unit != last + 1)) {
        return false;
      }
      last = unit;
      at = end + 1;
    }
    return last >= 0;
  }

  private static boolean startsWithDate(String text) {
    int century = twoDigits(text, 0, 99);
    int year = twoDigits(text, 2, 99);
    int month = twoDigits(text, 5, 12);
    return century >= 0
        && year >= 0
        && month >= 1
        && has(text, 4, "-")
        && has(text, 7, "-")
        && twoDigits(text, 8, YearMonth.of(century * 100 + year, month).lengthOfMonth()) >= 1;
  }

  private static boolean isTimeFrom(String text, int from) {
    int minutes = hoursAndMinutes(text, from);
    int second = twoDigits(text, from + 6, 60);
    if (minutes < 0 || second < 0 || !has(text, from + 5, ":")) {
      return false;
    }
    int end = from + 8;
    if (has(text, end, ".") && has(text, end + 1, "0123456789")) {
      end = Ascii.skipDigits(text, end + 1);
    }
    int offset = offsetFrom(text, end);
    // A leap second is the last second of a day in UTC.
    return offset != NO_OFFSET
        && (second < 60 || Math.floorMod(minutes - offset, MINUTES_PER_DAY) == MINUTES_PER_DAY - 1);
  }

  private static int offsetFrom(String text, int from) {
    if (text.length() == from + 1 && has(text, from, "Zz")) {
      return 0;
    }
    int minutes = hoursAndMinutes(text, from + 1);
    if (text.length() != from + 6 || !has(text, from, "+-") || minutes < 0) {
      return NO_OFFSET;
    }
    return text.charAt(from) == '-' ? -minutes : minutes;
  }

  private static int hoursAndMinutes(String text, int from) {
    int hour = twoDigits(text, from, 23);
    int minute = twoDigits(text, from + 3, 59);
    return hour >= 0 && minute >= 0 && has(text, from + 2, ":") ? hour * 60 + minute : -1;
  }

  /** Returns the two-digit number at an index, or -1 if there is none or it is too large. */
  private static int twoDigits(String text, int at, int max) {
    if (at + 1 >= text.length()
        || !Ascii.isDigit(text.charAt(at))
        || !Ascii.isDigit(text.charAt(at + 1))) {
      return -1;
    }
    int value = (text.charAt(at) - '0') * 10 + (text.charAt(at + 1) - '0');
    return value <= max ? value : -1;
  }

  private static boolean has(String text, int at, String anyOf) {
    return at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
  }
}
