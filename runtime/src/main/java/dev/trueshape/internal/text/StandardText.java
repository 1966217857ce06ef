package dev.trueshape.internal.text;

import static dev.trueshape.internal.text.IsoSpellings.inFull;

import java.net.URI;
import java.net.URL;
import java.time.DateTimeException;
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
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Base64;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A type that travels as text, usually its standard one. Each has a row in {@link #NAMES} and a
 * case in {@link #read}. A table of functions would be neater, but linking them slows the first
 * validation.
 *
 * @param <T> the Java type
 */
public class StandardText<T> {
  /** Longer than any sensible date, zone or language tag; their parsers need not see such text. */
  public static final int MAX_SHORT_TEXT = 256;

  private static final Map<Class<?>, String> NAMES =
      Map.ofEntries(
          Map.entry(byte[].class, "base64"),
          Map.entry(Currency.class, "currency"),
          Map.entry(Duration.class, "duration"),
          Map.entry(Instant.class, "date-time"),
          Map.entry(LocalDate.class, "date"),
          Map.entry(LocalDateTime.class, "local-date-time"),
          Map.entry(LocalTime.class, "local-time"),
          Map.entry(Locale.class, "locale"),
          Map.entry(MonthDay.class, "month-day"),
          Map.entry(OffsetDateTime.class, "date-time"),
          Map.entry(OffsetTime.class, "time"),
          Map.entry(Period.class, "period"),
          Map.entry(URI.class, "uri"),
          Map.entry(UUID.class, "uuid"),
          Map.entry(Year.class, "year"),
          Map.entry(YearMonth.class, "year-month"),
          Map.entry(ZoneId.class, "zone-id"),
          Map.entry(ZoneOffset.class, "zone-offset"),
          Map.entry(ZonedDateTime.class, "zoned-date-time"));

  /** The Java type. */
  public final Class<T> type;

  /** The {@code format} param of a violation, and the key of its message. */
  public final String name;

  /** The user's own pattern of a date or a time, if this has one. */
  public final @Nullable String pattern;

  /** Whether the usual spellings of this type have short cuts. */
  public final boolean hasUsualText;

  private final @Nullable DateTimeFormatter form;
  private final @Nullable TemporalQuery<?> from;

  /** Finds the text form of a type, which must have one. */
  public StandardText(Class<T> type) {
    this(type, nameOf(type), null, null);
  }

  /** Makes a pattern's text. It is read strictly, and an instant without an offset is in UTC. */
  public StandardText(Class<T> type, String pattern, TemporalQuery<?> from) {
    this(type, "date-pattern", pattern, from);
  }

  StandardText(
      Class<T> type,
      @Nullable String name,
      @Nullable String pattern,
      @Nullable TemporalQuery<?> from) {
    if (name == null) {
      throw new IllegalArgumentException(type + " has no standard text");
    }
    this.type = type;
    this.name = name;
    this.pattern = pattern;
    this.hasUsualText = pattern == null && isIdOrTime(type);
    this.form = pattern == null || from == null ? null : compile(pattern, type);
    this.from = from;
  }

  /** Returns bytes as Base64 in the URL-safe alphabet. */
  public static StandardText<byte[]> base64Url() {
    return new StandardText<>(byte[].class, "base64url", null, null);
  }

  /**
   * Returns the name of a type's text, if it has one. A {@code Date} or a {@code URL} has one only
   * where it is declared: in an {@code Object} or under a bridge, it is another library's to write.
   */
  public static @Nullable String nameOf(Class<?> type) {
    return type == Date.class ? "date-time" : type == URL.class ? "absolute-url" : NAMES.get(type);
  }

  static DateTimeFormatter compile(String pattern, Class<?> type) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().appendPattern(pattern);
    if (pattern.contains("y")) {
      builder.parseDefaulting(ChronoField.ERA, 1); // Strictly, a year of an era needs that era.
    }
    DateTimeFormatter strict =
        builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
    return type == Instant.class || type == Date.class ? strict.withZone(ZoneOffset.UTC) : strict;
  }

  /** Returns whether values of a type travel as their standard text. */
  public static boolean has(Class<?> type) {
    return NAMES.containsKey(type) || ZoneId.class.isAssignableFrom(type);
  }

  /** Returns the value that the text spells, or null if it spells none. */
  public @Nullable T parse(String text) {
    if (text.length() > MAX_SHORT_TEXT
        && type != byte[].class
        && type != URI.class
        && type != URL.class) {
      return null;
    }
    try {
      return type.cast(read(text));
    } catch (RuntimeException notThisForm) {
      return null; // Its message quotes the input, so it is not even kept as a cause.
    }
  }

  /** Returns the value that this reads, given what a short cut made of the usual spelling. */
  public @Nullable T fromUsual(@Nullable Object value) {
    return type.cast(value);
  }

  private static boolean isIdOrTime(Class<?> type) {
    return type == UUID.class
        || type == Instant.class
        || type == LocalDate.class
        || type == LocalTime.class
        || type == LocalDateTime.class
        || type == OffsetDateTime.class
        || type == ZonedDateTime.class;
  }

  /** Returns null or throws for text that spells no value. */
  @Nullable Object read(String text) {
    return switch (name) {
      case "absolute-url" -> OfflineUrls.parse(text);
      case "base64" -> Ascii.isBase64(text) ? Base64.getDecoder().decode(text) : null;
      case "base64url" -> Base64.getUrlDecoder().decode(text);
      // Some JDKs make up a currency for a code whose last letter is small.
      case "currency" ->
          text.equals(text.toUpperCase(Locale.ROOT)) ? Currency.getInstance(text) : null;
      case "date" -> LocalDate.parse(text);
      case "date-pattern" -> Objects.requireNonNull(form).parse(text, Objects.requireNonNull(from));
      case "date-time" ->
          type == Date.class
              ? Date.from(Instant.parse(inFull(text)))
              : type == Instant.class
                  ? Instant.parse(inFull(text))
                  : OffsetDateTime.parse(inFull(text));
      case "duration" -> IsoSpellings.duration(text);
      case "local-date-time" -> LocalDateTime.parse(inFull(text));
      case "local-time" -> LocalTime.parse(text);
      // Locale.forLanguageTag would drop what it cannot read in silence.
      case "locale" -> text.isEmpty() ? null : new Locale.Builder().setLanguageTag(text).build();
      case "month-day" -> MonthDay.parse(text);
      case "period" -> Period.parse(text);
      case "time" -> OffsetTime.parse(inFull(text));
      case "uri" -> URI.create(text);
      case "uuid" -> Ascii.isUuid(text) ? UUID.fromString(text) : null;
      case "year" -> Year.parse(text, DateTimeFormatter.ofPattern("uuuu", Locale.ROOT));
      case "year-month" -> YearMonth.parse(text);
      case "zone-id" -> ZoneId.of(text);
      case "zone-offset" -> ZoneOffset.of(text);
      case "zoned-date-time" -> ZonedDateTime.parse(inFull(text));
      default -> throw new AssertionError(name);
    };
  }

  /**
   * Returns the key of the message for text that {@link #parse} refused. It names the cause where
   * the text is right for a type close to this one.
   */
  public String refusalOf(String text) {
    String cause =
        switch (name) {
          case "date-time", "zoned-date-time" -> spells(LocalDateTime.class, text) ? ".local" : "";
          case "time" -> spells(LocalTime.class, text) ? ".local" : "";
          case "duration" ->
              text.length() <= MAX_SHORT_TEXT && IsoSpellings.countsYearsOrMonths(text)
                  ? ".calendar"
                  : "";
          default -> "";
        };
    return "format." + name + cause;
  }

  private static boolean spells(Class<?> type, String text) {
    return new StandardText<>(type).parse(text) != null;
  }

  /** Returns the text that {@link #parse} reads. */
  public String format(Object value) {
    if (form != null) {
      return form.format(value instanceof Date date ? instantOf(date) : (TemporalAccessor) value);
    }
    return name.equals("base64url")
        ? Base64.getUrlEncoder().withoutPadding().encodeToString((byte[]) value)
        : textOf(value);
  }

  /** Returns whether a whole number is read as its digits would be. */
  public boolean takesNumbers() {
    return false;
  }

  /** The subclasses in {@code java.sql} refuse {@code toInstant}. */
  @SuppressWarnings("JavaUtilDate")
  public static Instant instantOf(Date date) {
    return Instant.ofEpochMilli(date.getTime());
  }

  /** Returns whether a pattern has a text for a value that loses no more than its precision. */
  public boolean holds(Object value) {
    try {
      Object back = parse(format(value));
      return back != null && yearOf(back) == yearOf(value); // Two digits, or no era, may lose it.
    } catch (DateTimeException noText) {
      return false;
    }
  }

  private static int yearOf(Object value) {
    if (value instanceof Date date) {
      return yearOf(instantOf(date));
    }
    TemporalAccessor fields =
        value instanceof Instant instant
            ? instant.atOffset(ZoneOffset.UTC)
            : (TemporalAccessor) value;
    return fields.isSupported(ChronoField.YEAR) ? fields.get(ChronoField.YEAR) : 0;
  }

  /** Returns the text of a value whose type {@linkplain #has has} a standard one. */
  public static String textOf(Object value) {
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    } else if (value instanceof Locale locale) {
      return locale.toLanguageTag();
    } else if (value instanceof Date date) {
      return instantOf(date).toString();
    }
    DateTimeFormatter form = formOf(value);
    return form == null ? value.toString() : form.format((TemporalAccessor) value);
  }

  /**
   * Returns whether a value is read back from its text. Most are for sure. But the constructors of
   * {@code Locale} take what no language tag can say, and {@code URI.resolve} may join a host and a
   * path into the text of another host.
   */
  public static boolean readsBack(Object value) {
    return !(value instanceof Locale || value instanceof URI)
        || value.equals(new StandardText<>(value.getClass()).parse(textOf(value)));
  }

  /** The toString of these drops zero seconds, which RFC 3339 needs, or a year's padding. */
  private static @Nullable DateTimeFormatter formOf(Object value) {
    if (value instanceof LocalTime || value instanceof OffsetTime) {
      return DateTimeFormatter.ISO_TIME;
    } else if (value instanceof LocalDateTime
        || value instanceof OffsetDateTime
        || value instanceof ZonedDateTime) {
      return DateTimeFormatter.ISO_DATE_TIME;
    } else if (value instanceof Year || value instanceof YearMonth) {
      return DateTimeFormatter.ofPattern("uuuu[-MM]", Locale.ROOT);
    }
    return null;
  }
}
