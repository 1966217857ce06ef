package dev.trueshape.spi;

import org.jspecify.annotations.Nullable;

/**
 * The names that an enum's constants have in the data.
 *
 * @param <E> the enum
 */
public interface EnumNames<E extends Enum<E>> {
  /** Returns a table in which each constant has its Java name. The enum is not initialized. */
  static <E extends Enum<E>> EnumNames<E> of(Class<E> type) {
    return new EnumNamesHandle<>(type);
  }

  /** Returns a copy in which the constant with a Java name has another name. */
  EnumNames<E> key(String constant, String name);

  /** Does as {@link #key(String, String)}, for validators of 0.1.0. */
  default EnumNames<E> key(E constant, String name) {
    return key(constant.name(), name);
  }

  /** Returns a copy in which the constant with a Java name is also read under a further name. */
  EnumNames<E> alias(String constant, String name);

  /** Does as {@link #alias(String, String)}, for validators of 0.1.0. */
  default EnumNames<E> alias(E constant, String name) {
    return alias(constant.name(), name);
  }

  /** Returns the name that a constant is written with, or null for null. */
  @Nullable String nameOf(@Nullable E constant);
}
