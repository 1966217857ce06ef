package dev.trueshape.internal.text;

import dev.trueshape.spi.TextType;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Base64;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The types that travel as their standard text, one row each. A row is made on first use, so a
 * validator pays only for the types it has.
 *
 * @param type the Java type
 * @param name the {@code format} param of a violation, and the key of its message
 * @param parser returns null or throws for text that spells no value
 * @param printer gives the text that the parser reads back
 * @param <T> the Java type
 */
public record StandardText<T>(
    Class<T> type, String name, Function<String, @Nullable T> parser, Function<T, String> printer)
    implements TextType<T> {

  /** Longer than any sensible date, zone or language tag; their parsers need not see such text. */
  private static final int MAX_SHORT_TEXT = 256;

  /** Returns the row of a type. */
  @SuppressWarnings("unchecked") // Each row stands under the name of its own type.
  public static <T> StandardText<T> of(Class<T> type) {
    StandardText<?> row = find(type);
    if (row == null) {
      throw new IllegalArgumentException(type + " has no standard text");
    }
    return (StandardText<T>) row;
  }

  /** Returns the standard text of a value, or null if its type has none. */
  public static @Nullable String textOf(Object value) {
    StandardText<?> row = find(value instanceof ZoneId ? ZoneId.class : value.getClass());
    return row == null ? null : row.print(value);
  }

  /** Returns whether values of a type travel as their standard text. */
  public static boolean has(Class<?> type) {
    return ZoneId.class.isAssignableFrom(type) || find(type) != null;
  }

  private static @Nullable StandardText<?> find(Class<?> type) {
    return switch (type.getName()) {
      case "[B" ->
          new StandardText<>(
              byte[].class, "base64", StandardText::decode, Base64.getEncoder()::encodeToString);
      case "java.net.URI" -> plain(URI.class, "uri", URI::create);
      case "java.util.UUID" ->
          plain(UUID.class, "uuid", text -> Tokens.isUuid(text) ? UUID.fromString(text) : null);
      case "java.util.Currency" -> plain(Currency.class, "currency", StandardText::currency);
      case "java.util.Locale" ->
          new StandardText<>(Locale.class, "locale", StandardText::locale, Locale::toLanguageTag);
      case "java.time.Duration" -> plain(Duration.class, "duration", Duration::parse);
      case "java.time.Instant" -> plain(Instant.class, "date-time", Instant::parse);
      case "java.time.LocalDate" -> plain(LocalDate.class, "date", LocalDate::parse);
      case "java.time.MonthDay" -> plain(MonthDay.class, "month-day", MonthDay::parse);
      case "java.time.Period" -> plain(Period.class, "period", Period::parse);
      case "java.time.ZoneId" -> plain(ZoneId.class, "zone-id", ZoneId::of);
      case "java.time.ZoneOffset" -> plain(ZoneOffset.class, "zone-offset", ZoneOffset::of);
      // The toString of these drops zero seconds, which RFC 3339 needs, or a year's padding.
      case "java.time.LocalTime" ->
          timed(LocalTime.class, "local-time", DateTimeFormatter.ISO_LOCAL_TIME, LocalTime::parse);
      case "java.time.LocalDateTime" ->
          timed(
              LocalDateTime.class,
              "local-date-time",
              DateTimeFormatter.ISO_LOCAL_DATE_TIME,
              LocalDateTime::parse);
      case "java.time.OffsetTime" ->
          timed(OffsetTime.class, "time", DateTimeFormatter.ISO_OFFSET_TIME, OffsetTime::parse);
      case "java.time.OffsetDateTime" ->
          timed(
              OffsetDateTime.class,
              "date-time",
              DateTimeFormatter.ISO_OFFSET_DATE_TIME,
              OffsetDateTime::parse);
      case "java.time.ZonedDateTime" ->
          timed(
              ZonedDateTime.class,
              "zoned-date-time",
              DateTimeFormatter.ISO_ZONED_DATE_TIME,
              ZonedDateTime::parse);
      case "java.time.Year" ->
          timed(Year.class, "year", DateTimeFormatter.ofPattern("uuuu", Locale.ROOT), Year::parse);
      case "java.time.YearMonth" ->
          timed(
              YearMonth.class,
              "year-month",
              DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT),
              YearMonth::parse);
      default -> null;
    };
  }

  private static <T> StandardText<T> plain(
      Class<T> type, String name, Function<String, @Nullable T> parser) {
    return new StandardText<>(type, name, parser, Object::toString);
  }

  private static <T extends TemporalAccessor> StandardText<T> timed(
      Class<T> type,
      String name,
      DateTimeFormatter form,
      BiFunction<String, DateTimeFormatter, T> parser) {
    return new StandardText<>(type, name, text -> parser.apply(text, form), form::format);
  }

  private static byte @Nullable [] decode(String text) {
    return Tokens.isBase64(text) ? Base64.getDecoder().decode(text) : null;
  }

  private static @Nullable Currency currency(String text) {
    // Some JDKs make up a currency for a code whose last letter is small.
    return text.equals(text.toUpperCase(Locale.ROOT)) ? Currency.getInstance(text) : null;
  }

  private static @Nullable Locale locale(String text) {
    // Locale.forLanguageTag would drop what it cannot read in silence.
    return text.isEmpty() ? null : new Locale.Builder().setLanguageTag(text).build();
  }

  @Override
  public @Nullable T parse(String text) {
    if (text.length() > MAX_SHORT_TEXT && type != byte[].class && type != URI.class) {
      return null;
    }
    try {
      return parser.apply(text);
    } catch (RuntimeException notThisForm) {
      return null; // Its message quotes the input, so it is not even kept as a cause.
    }
  }

  @Override
  public String format(T value) {
    return printer.apply(value);
  }

  private String print(Object value) {
    return format(type.cast(value));
  }
}
