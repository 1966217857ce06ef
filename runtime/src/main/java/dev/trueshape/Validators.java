package dev.trueshape;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Ready validators, to pass to generic ones and to build on. */
public final class Validators {
  private Validators() {}

  /**
   * Returns the validator of any value at all, null included. A tree comes back as it is. JSON
   * gives {@code Map}, {@code List}, {@code String}, {@code Boolean}, {@code Integer}, {@code Long}
   * or {@code BigInteger}, and {@code Double}, or {@code BigDecimal} where a double would lose
   * digits.
   */
  public static Validator<Object> any() {
    return new ScalarValidator<>(Object.class, "{}");
  }

  /** Returns the validator of a string. */
  public static Validator<String> string() {
    return new ScalarValidator<>(String.class, "{\"type\":\"string\"}");
  }

  /** Returns the validator of a boolean. */
  public static Validator<Boolean> bool() {
    return new ScalarValidator<>(Boolean.class, "{\"type\":\"boolean\"}");
  }

  /** Returns the validator of a whole number that fits an {@code int}. */
  public static Validator<Integer> int32() {
    return new ScalarValidator<>(
        Integer.class, range("integer", Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  /** Returns the validator of a whole number that fits a {@code long}. */
  public static Validator<Long> int64() {
    return new ScalarValidator<>(Long.class, range("integer", Long.MIN_VALUE, Long.MAX_VALUE));
  }

  /** Returns the validator of a finite number, as the nearest {@code double}. */
  public static Validator<Double> float64() {
    return new ScalarValidator<>(
        Double.class, range("number", -Double.MAX_VALUE, Double.MAX_VALUE));
  }

  /** Returns the validator of a number with all of its digits. */
  public static Validator<BigDecimal> decimal() {
    return new ScalarValidator<>(BigDecimal.class, "{\"type\":\"number\"}");
  }

  /** Returns the validator of an enum, whose constants go by their names or their {@code @Key}. */
  public static <E extends Enum<E>> Validator<E> enumOf(Class<E> type) {
    return new EnumValidator<>(type);
  }

  /** Returns the validator of an array of items, as an unmodifiable list. */
  public static <E> Validator<List<E>> listOf(Validator<E> item) {
    return new ListValidator<>(Objects.requireNonNull(item));
  }

  /** Returns the validator of an object with any keys, as an unmodifiable map in their order. */
  public static <V> Validator<Map<String, V>> mapOf(Validator<V> value) {
    return new MapValidator<>(Objects.requireNonNull(value));
  }

  /** Returns a validator that also accepts null, as an empty optional. */
  public static <T> Validator<Optional<T>> optional(Validator<T> value) {
    return new OptionalValidator<>(Objects.requireNonNull(value));
  }

  private static String range(String type, Number min, Number max) {
    return "{\"type\":\"" + type + "\",\"minimum\":" + min + ",\"maximum\":" + max + "}";
  }
}
