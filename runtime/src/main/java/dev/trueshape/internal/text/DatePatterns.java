package dev.trueshape.internal.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** Dates and times in patterns of the user's own. */
final class DatePatterns {
  private DatePatterns() {}

  /** Returns a strict formatter, in which an instant without an offset is in UTC. */
  static DateTimeFormatter compile(String pattern, Class<?> type) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().appendPattern(pattern);
    if (pattern.contains("y")) {
      builder.parseDefaulting(ChronoField.ERA, 1); // Strictly, a year of an era needs that era.
    }
    DateTimeFormatter form = builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
    return type == Instant.class ? form.withZone(ZoneOffset.UTC) : form;
  }

  /** Returns the value of a type that parsed fields make up, or throws if some are missing. */
  static Object from(TemporalAccessor fields, Class<?> type) {
    return switch (type.getSimpleName()) {
      case "Instant" -> Instant.from(fields);
      case "LocalDate" -> LocalDate.from(fields);
      case "LocalDateTime" -> LocalDateTime.from(fields);
      case "LocalTime" -> LocalTime.from(fields);
      case "MonthDay" -> MonthDay.from(fields);
      case "OffsetDateTime" -> OffsetDateTime.from(fields);
      case "OffsetTime" -> OffsetTime.from(fields);
      case "Year" -> Year.from(fields);
      case "YearMonth" -> YearMonth.from(fields);
      default -> ZonedDateTime.from(fields);
    };
  }

  /** Returns the year of a value, or zero if it has none. Two digits, or no era, may lose it. */
  static int yearOf(TemporalAccessor value) {
    TemporalAccessor fields =
        value instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : value;
    return fields.isSupported(ChronoField.YEAR) ? fields.get(ChronoField.YEAR) : 0;
  }
}
