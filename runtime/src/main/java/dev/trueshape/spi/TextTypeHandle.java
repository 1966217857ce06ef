package dev.trueshape.spi;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.text.StandardText;
import org.jspecify.annotations.Nullable;

/** Stands for the standard text of a type. */
record TextTypeHandle<T>(StandardText<T> target) implements TextType<T>, Handle<StandardText<T>> {
  @Override
  public @Nullable T parse(String text) {
    return target.parse(text);
  }

  @Override
  public @Nullable String format(@Nullable T value) {
    return value == null ? null : target.format(value);
  }
}
