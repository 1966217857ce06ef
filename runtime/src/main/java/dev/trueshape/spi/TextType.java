package dev.trueshape.spi;

import dev.trueshape.internal.text.StandardText;
import org.jspecify.annotations.Nullable;

/**
 * A type that travels as its standard text.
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

  /** Returns the value that the text spells, or null if it spells none. */
  @Nullable T parse(String text);

  /** Returns the text that {@link #parse} reads back to an equal value, or null for null. */
  @Nullable String format(@Nullable T value);
}
