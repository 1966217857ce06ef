package dev.trueshape.spi;

import dev.trueshape.internal.text.JacksonText;
import dev.trueshape.internal.text.StandardText;
import java.time.temporal.TemporalQuery;
import org.jspecify.annotations.Nullable;

/**
 * A type that travels as text.
 *
 * @param <T> the Java type
 */
public interface TextType<T> {
  /**
   * Returns the text form of a type.
   *
   * @throws IllegalArgumentException if the type has none
   */
  static <T> TextType<T> of(Class<T> type) {
    return new TextTypeHandle<>(new StandardText<>(type));
  }

  /**
   * Returns a date or a time in a pattern of {@link java.time.format.DateTimeFormatter}.
   *
   * @throws IllegalArgumentException if the pattern is ill-formed
   */
  static <T> TextType<T> ofPattern(Class<T> type, String pattern, TemporalQuery<T> from) {
    return new TextTypeHandle<>(new StandardText<>(type, pattern, from));
  }

  /**
   * Returns a type's text as Jackson has it, given the attributes of a {@code @JsonFormat}. Each
   * may be empty, and the query is needed only for a pattern of a local date or time.
   *
   * @throws IllegalArgumentException if the pattern is ill-formed
   */
  static <T> TextType<T> ofJackson(
      Class<T> type,
      String pattern,
      String timeZone,
      String locale,
      @Nullable TemporalQuery<T> from) {
    return new TextTypeHandle<>(new JacksonText<>(type, pattern, timeZone, locale, from));
  }

  /** Returns bytes as Base64 in the URL-safe alphabet. */
  static TextType<byte[]> base64Url() {
    return new TextTypeHandle<>(StandardText.base64Url());
  }

  /** Returns the value that the text spells, or null if it spells none. */
  @Nullable T parse(String text);

  /** Returns the text that {@link #parse} reads back, or null for null. */
  @Nullable String format(@Nullable T value);
}
