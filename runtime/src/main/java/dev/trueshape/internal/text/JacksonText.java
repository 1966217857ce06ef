package dev.trueshape.internal.text;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A date, a time or a locale as Jackson 3 reads and writes it, with its default settings. */
public final class JacksonText<T> extends StandardText<T> {
  private final @Nullable DateTimeFormatter form;
  private final @Nullable TemporalQuery<?> from;
  private final Locale language;
  private final ZoneId zone;

  /** Takes the attributes of a {@code @JsonFormat}, each of which may be empty. */
  public JacksonText(
      Class<T> type,
      String pattern,
      String timeZone,
      String locale,
      @Nullable TemporalQuery<?> from) {
    super(
        type,
        pattern.isEmpty() ? nameOf(type) : "date-pattern",
        pattern.isEmpty() ? null : pattern,
        null);
    this.from = from;
    this.language = locale.isEmpty() ? Locale.US : Locale.forLanguageTag(locale.replace('_', '-'));
    this.zone = timeZone.isEmpty() ? ZoneOffset.UTC : TimeZone.getTimeZone(timeZone).toZoneId();
    DateTimeFormatter strict =
        pattern.isEmpty() || type == Date.class
            ? null
            : compile(pattern, type).withLocale(language);
    this.form =
        strict != null && !timeZone.isEmpty() && isPointInTime() ? strict.withZone(zone) : strict;
  }

  private boolean isPointInTime() {
    return type == Instant.class || type == OffsetDateTime.class || type == ZonedDateTime.class;
  }

  /** Jackson moves what it reads to UTC. */
  @Override
  @Nullable Object read(String text) {
    if (type == Date.class) {
      return readDate(text);
    } else if (type == Year.class && form == null) {
      return Year.of(Integer.parseInt(text));
    } else if (!isPointInTime()) {
      return form != null
          ? form.parse(text, Objects.requireNonNull(from))
          : super.read(withoutExtras(text));
    }
    ZonedDateTime utc =
        (form != null
                ? Instant.from(form.parse(text))
                : Instant.from((TemporalAccessor) Objects.requireNonNull(super.read(text))))
            .atZone(ZoneOffset.UTC);
    return type == Instant.class
        ? utc.toInstant()
        : type == OffsetDateTime.class ? utc.toOffsetDateTime() : utc;
  }

  @Override
  public @Nullable T fromUsual(@Nullable Object value) {
    return type.cast(
        value instanceof OffsetDateTime time
            ? time.withOffsetSameInstant(ZoneOffset.UTC)
            : value instanceof ZonedDateTime zoned
                ? zoned.withZoneSameInstant(ZoneOffset.UTC)
                : value);
  }

  /** A browser sends every date with a time in UTC, and Jackson takes what the type can hold. */
  private String withoutExtras(String text) {
    if (type == Locale.class) {
      return text.replace('_', '-');
    }
    String local =
        text.endsWith("Z")
                && (type == LocalDate.class || type == LocalDateTime.class)
                && text.contains("T")
            ? text.substring(0, text.length() - 1)
            : text;
    return type == LocalDate.class && text.contains("T")
        ? LocalDateTime.parse(local).toLocalDate().toString()
        : local;
  }

  private @Nullable Object readDate(String text) {
    if (pattern != null) {
      ParsePosition position = new ParsePosition(0);
      Date date = legacyForm(pattern).parse(text, position);
      return position.getIndex() == text.length() ? date : null;
    }
    LocalDateTime local =
        new StandardText<>(LocalDateTime.class).parse(text.contains(":") ? text : text + "T00:00");
    return local != null ? Date.from(local.atZone(zone).toInstant()) : super.read(text);
  }

  /**
   * The letters of a {@code Date}'s pattern are this class's, of which no instance can be shared.
   */
  private SimpleDateFormat legacyForm(String letters) {
    SimpleDateFormat legacy = new SimpleDateFormat(letters, language);
    legacy.setTimeZone(TimeZone.getTimeZone(zone));
    legacy.setLenient(false);
    return legacy;
  }

  @Override
  public String format(Object value) {
    if (value instanceof Date date) {
      return pattern != null
          ? legacyForm(pattern).format(date)
          : DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
              .format(instantOf(date).atZone(zone));
    } else if (form != null) {
      return form.format((TemporalAccessor) value);
    }
    return value instanceof ZonedDateTime zoned
        ? textOf(zoned.toOffsetDateTime())
        : value instanceof OffsetTime || value instanceof Year ? value.toString() : textOf(value);
  }

  @Override
  public boolean takesNumbers() {
    return type == Year.class && pattern == null;
  }
}
