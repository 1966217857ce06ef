package dev.trueshape.internal.json;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.UUID;

/** Appends the standard text of ids and times, in quotes, without making a {@code String}. */
public final class UsualTextWriter {
  private static final int MAX_LENGTH = 48;
  private static final long YEAR_0 = -62_167_219_200L;
  private static final long YEAR_10000 = 253_402_300_800L;

  private UsualTextWriter() {}

  /** Returns false, and appends nothing, for another type, or a year that has not four digits. */
  public static boolean tryAppend(JsonBuffer out, Object value) {
    out.reserve(MAX_LENGTH);
    int start = out.size;
    out.put('"');
    if (!tryPut(out, value)) {
      out.size = start;
      return false;
    }
    out.put('"');
    return true;
  }

  private static boolean tryPut(JsonBuffer out, Object value) {
    if (value instanceof UUID id) {
      putUuid(out, id.getMostSignificantBits(), id.getLeastSignificantBits());
      return true;
    } else if (value instanceof Instant instant) {
      long second = instant.getEpochSecond();
      return second >= YEAR_0
          && second < YEAR_10000
          && tryPut(
              out,
              LocalDateTime.ofEpochSecond(second, instant.getNano(), ZoneOffset.UTC),
              1_000,
              "Z");
    } else if (value instanceof OffsetDateTime time) {
      return tryPut(out, time.toLocalDateTime(), 10, time.getOffset().getId());
    } else if (value instanceof LocalDateTime time) {
      return tryPut(out, time, 10, "");
    } else if (value instanceof LocalTime time) {
      putTime(out, time, 10);
      return true;
    }
    return value instanceof LocalDate date && tryPutDate(out, date);
  }

  private static boolean tryPut(JsonBuffer out, LocalDateTime time, int step, String offset) {
    if (!tryPutDate(out, time.toLocalDate())) {
      return false;
    }
    out.put('T');
    putTime(out, time.toLocalTime(), step);
    out.append(offset);
    return true;
  }

  private static boolean tryPutDate(JsonBuffer out, LocalDate date) {
    if (date.getYear() < 0 || date.getYear() > 9999) {
      return false;
    }
    NumberText.put(out, date.getYear(), 4);
    putPair(out, '-', date.getMonthValue());
    putPair(out, '-', date.getDayOfMonth());
    return true;
  }

  /** The zeros at the end of a fraction are dropped singly, or for an instant in threes. */
  private static void putTime(JsonBuffer out, LocalTime time, int step) {
    NumberText.put(out, time.getHour(), 2);
    putPair(out, ':', time.getMinute());
    putPair(out, ':', time.getSecond());
    int fraction = time.getNano();
    if (fraction > 0) {
      int digits = 9;
      for (; fraction % step == 0; digits -= step == 10 ? 1 : 3) {
        fraction /= step;
      }
      out.put('.');
      NumberText.put(out, fraction, digits);
    }
  }

  private static void putPair(JsonBuffer out, char before, int value) {
    Words.put(out.bytes, out.size, before | ('0' + value / 10) << 8 | ('0' + value % 10) << 16);
    out.size += 3;
  }

  private static void putUuid(JsonBuffer out, long high, long low) {
    int at = out.size;
    byte[] to = out.bytes;
    long second = Words.spellHex((int) high);
    long third = Words.spellHex((int) (low >>> 32));
    Words.put(to, at, Words.spellHex((int) (high >>> 32)));
    Words.put(to, at + 8, '-' | second << 8);
    Words.put(to, at + 13, '-' | second >>> 32 << 8);
    Words.put(to, at + 18, '-' | third << 8);
    Words.put(to, at + 23, '-' | third >>> 32 << 8);
    Words.put(to, at + 28, Words.spellHex((int) low));
    out.size = at + 36;
  }
}
