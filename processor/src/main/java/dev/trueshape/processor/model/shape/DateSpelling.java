package dev.trueshape.processor.model.shape;

import dev.trueshape.spi.TextType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Objects;

/**
 * A date or a time in a pattern of the user's own.
 *
 * @param regex what all such text matches, for a schema
 */
public record DateSpelling(ScalarShape usual, String pattern, String regex)
    implements ScalarSpelling {
  /** Returns how generated code will read and write a type in a pattern. */
  public static TextType<Object> textOf(LeafType leaf, String pattern) {
    @SuppressWarnings("unchecked") // It is given only values of that very class.
    Class<Object> type = (Class<Object>) leaf.javaClass();
    return TextType.ofPattern(type, pattern, fields -> from(fields, leaf));
  }

  /** Returns the value of a type that some fields make up, or throws if there are too few. */
  public static Object from(TemporalAccessor fields, LeafType leaf) {
    return switch (leaf) {
      case DATE -> Date.from(Instant.from(fields));
      case INSTANT -> Instant.from(fields);
      case LOCAL_DATE -> LocalDate.from(fields);
      case LOCAL_TIME -> LocalTime.from(fields);
      case LOCAL_DATE_TIME -> LocalDateTime.from(fields);
      case OFFSET_TIME -> OffsetTime.from(fields);
      case OFFSET_DATE_TIME -> OffsetDateTime.from(fields);
      case YEAR -> Year.from(fields);
      case YEAR_MONTH -> YearMonth.from(fields);
      case MONTH_DAY -> MonthDay.from(fields);
      default -> ZonedDateTime.from(fields);
    };
  }

  @Override
  public Object respell(Object usualData) {
    Object value = TextType.of(usual.row().javaClass()).parse((String) usualData);
    return Objects.requireNonNull(textOf(usual.row(), pattern).format(value));
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.STRING);
  }
}
