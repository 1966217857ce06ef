package dev.trueshape.spi;

import dev.trueshape.annotations.Naming;
import dev.trueshape.internal.value.Numbers;
import java.util.Locale;
import java.util.function.Function;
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

  /** Returns a constant's Java name under a naming. Its words end at underscores. */
  static String spell(String constant, Naming naming) {
    if (naming == Naming.AS_WRITTEN || naming == Naming.UPPER_SNAKE_CASE) {
      return naming == Naming.AS_WRITTEN ? constant : constant.toUpperCase(Locale.ROOT);
    }
    String small = constant.toLowerCase(Locale.ROOT);
    if (naming == Naming.SNAKE_CASE || naming == Naming.KEBAB_CASE) {
      return naming == Naming.SNAKE_CASE ? small : small.replace('_', '-');
    }
    StringBuilder name = new StringBuilder();
    for (String word : small.split("_", -1)) {
      boolean stays = word.isEmpty() || (naming == Naming.CAMEL_CASE && name.length() == 0);
      int initial = stays ? 0 : word.offsetByCodePoints(0, 1);
      name.append(word.substring(0, initial).toUpperCase(Locale.ROOT))
          .append(word.substring(initial));
    }
    return name.toString();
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

  /** Returns a copy in which the constant with a Java name travels as a number, as all then do. */
  EnumNames<E> number(String constant, int number);

  /** Returns a copy in which the constant with a Java name takes what no other does. */
  EnumNames<E> fallback(String constant);

  /** Returns a copy in which a method gives the names or the numbers that no key does. */
  EnumNames<E> namedBy(Function<E, @Nullable Object> method, boolean givesNumbers);

  /** Returns a copy in which a method finds the constant of a name or a number, or gives null. */
  EnumNames<E> foundBy(Function<String, @Nullable E> method);

  /** Returns the name that a constant is written with, or its number as text; null for null. */
  @Nullable String nameOf(@Nullable E constant);

  /** Returns the number that a constant is written as, or null for null. */
  default @Nullable Number numberOf(@Nullable E constant) {
    String digits = nameOf(constant);
    return digits == null ? null : Numbers.box(Long.parseLong(digits));
  }
}
