package dev.trueshape.internal.json;

import static dev.trueshape.internal.json.JsonNumbers.isDigit;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual spellings of ids and times straight from bytes. Any other text, right or wrong,
 * gives null, and is left to the JDK's parsers.
 */
public final class UsualTextReader {
  /** {@code 00-00-00}, as a word. */
  private static final long DATE = 0x30302d30302d3030L;

  /** {@code 00:00:00}, as a word. */
  private static final long TIME = 0x30303a30303a3030L;

  private UsualTextReader() {}

  /** Consumes a string that is the usual text of a type. The scanner is at its opening quote. */
  public static @Nullable Object tryRead(JsonScanner json, Class<?> type) {
    int start = json.at++;
    Object value = read(json, type);
    if (value != null && skip(json, '"')) {
      return value;
    }
    json.at = start;
    return null;
  }

  /** Does the same for text that is decoded already. */
  public static @Nullable Object tryParse(String text, Class<?> type) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    JsonScanner json = new JsonScanner(bytes, 0, bytes.length);
    Object value = read(json, type);
    return json.at == bytes.length ? value : null;
  }

  @SuppressWarnings("JavaLocalTimeGetNano") // The seconds are in toEpochSecond.
  private static @Nullable Object read(JsonScanner json, Class<?> type) {
    if (type == UUID.class) {
      return uuid(json);
    } else if (type == LocalTime.class) {
      return time(json);
    }
    LocalDate date = date(json);
    if (date == null || type == LocalDate.class) {
      return date;
    }
    LocalTime time = skip(json, 'T') ? time(json) : null;
    if (time == null) {
      return null;
    } else if (type == LocalDateTime.class) {
      return date.atTime(time);
    }
    ZoneOffset offset = skip(json, 'Z') ? ZoneOffset.UTC : offset(json);
    if (offset == null) {
      return null;
    } else if (type == Instant.class) {
      return Instant.ofEpochSecond(date.toEpochSecond(time, offset), time.getNano());
    }
    OffsetDateTime moment = OffsetDateTime.of(date, time, offset);
    return type == OffsetDateTime.class ? moment : moment.toZonedDateTime();
  }

  private static @Nullable UUID uuid(JsonScanner json) {
    int at = json.at;
    if (json.end - at < 36) {
      return null;
    }
    byte[] text = json.bytes;
    long a = Words.hex(Words.at(text, at));
    long b = Words.hex(halves(text, at + 9));
    long c = Words.hex(halves(text, at + 19));
    long d = Words.hex(Words.at(text, at + 28));
    boolean hasHyphens =
        text[at + 8] == '-' && text[at + 13] == '-' && text[at + 18] == '-' && text[at + 23] == '-';
    json.at = at + 36;
    return hasHyphens && (a | b | c | d) >= 0 ? new UUID(a << 32 | b, c << 32 | d) : null;
  }

  /** Returns the four bytes at an index, and the four after the next, as one word. */
  private static long halves(byte[] text, int at) {
    return (Words.at(text, at) & 0xffffffffL) | Words.at(text, at + 5) << 32;
  }

  private static @Nullable LocalDate date(JsonScanner json) {
    int century = pair(json, json.at);
    long pairs = Words.threePairs(json.wordAt(json.at + 2), DATE);
    int year = 100 * century + (byte) pairs;
    int month = (byte) (pairs >>> 24);
    int day = (byte) (pairs >>> 48);
    json.at += 10;
    return century >= 0
            && month >= 1
            && month <= 12
            && day >= 1
            && (day <= 28 || day <= Month.of(month).length(Year.isLeap(year)))
        ? LocalDate.of(year, month, day)
        : null;
  }

  private static @Nullable LocalTime time(JsonScanner json) {
    long pairs = Words.threePairs(json.wordAt(json.at), TIME);
    int hour = (byte) pairs;
    int minute = (byte) (pairs >>> 24);
    int second = (byte) (pairs >>> 48);
    json.at += 8;
    int nanos = skip(json, '.') ? fraction(json) : 0;
    return (hour | nanos) >= 0 && hour < 24 && minute < 60 && second < 60
        ? LocalTime.of(hour, minute, second, nanos)
        : null;
  }

  /** Consumes one to nine digits and returns their nanoseconds, or a negative number. */
  private static int fraction(JsonScanner json) {
    long word = json.wordAt(json.at);
    int count = Words.firstMark(Words.markNonDigits(word));
    if (count == 0) {
      return -1;
    }
    // What follows the digits is cleared, and so counts as zeros.
    int nanos = 10 * (int) Words.digits(word & -1L >>> (64 - 8 * count), 8);
    json.at += count;
    return isDigit(json.byteAt(json.at)) ? nanos + json.bytes[json.at++] - '0' : nanos;
  }

  private static @Nullable ZoneOffset offset(JsonScanner json) {
    int at = json.at;
    int sign = json.byteAt(at) == '+' ? 1 : json.byteAt(at) == '-' ? -1 : 0;
    int hours = pair(json, at + 1);
    int minutes = json.byteAt(at + 3) == ':' ? pair(json, at + 4) : -1;
    json.at += 6;
    return sign != 0 && (hours | minutes) >= 0 && hours < 18 && minutes < 60
        ? ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes)
        : null;
  }

  /** Returns the value of two digits, or a negative number. */
  private static int pair(JsonScanner json, int at) {
    int tens = json.byteAt(at);
    int ones = json.byteAt(at + 1);
    return isDigit(tens) && isDigit(ones) ? 10 * (tens - '0') + ones - '0' : -1;
  }

  private static boolean skip(JsonScanner json, char c) {
    boolean found = json.byteAt(json.at) == c;
    if (found) {
      json.at++;
    }
    return found;
  }
}
