package dev.trueshape.spi;

import dev.trueshape.internal.cursor.EnumTable;

/**
 * The names that an enum's constants have in the data.
 *
 * @param <E> the enum
 */
public interface EnumNames<E extends Enum<E>> {
  /** Returns a table in which each constant has its Java name. */
  static <E extends Enum<E>> EnumNames<E> of(Class<E> type) {
    return new EnumTable<>(type);
  }

  /** Returns a copy in which a constant has another name. */
  EnumNames<E> key(E constant, String name);

  /** Returns a copy in which a constant is also read under a further name. */
  EnumNames<E> alias(E constant, String name);

  /** Returns the name that a constant is written with. */
  String nameOf(E constant);
}
