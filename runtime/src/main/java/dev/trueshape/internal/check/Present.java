package dev.trueshape.internal.check;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.TemporalAccessor;

/** Compares dates and times with the present. */
public final class Present {
  private Present() {}

  /** Compares a value with a clock, at that value's own precision. */
  public static int compare(TemporalAccessor value, Clock clock) {
    if (value instanceof LocalDate date) {
      return date.compareTo(LocalDate.now(clock));
    } else if (value instanceof LocalDateTime dateTime) {
      return dateTime.compareTo(LocalDateTime.now(clock));
    } else if (value instanceof LocalTime time) {
      return time.compareTo(LocalTime.now(clock));
    } else if (value instanceof OffsetTime time) {
      OffsetTime now = OffsetTime.now(clock);
      return time.isEqual(now) ? 0 : time.compareTo(now);
    } else if (value instanceof MonthDay day) {
      return day.compareTo(MonthDay.now(clock));
    } else if (value instanceof YearMonth month) {
      return month.compareTo(YearMonth.now(clock));
    } else if (value instanceof Year year) {
      return year.compareTo(Year.now(clock));
    }
    return Instant.from(value).compareTo(clock.instant());
  }
}
