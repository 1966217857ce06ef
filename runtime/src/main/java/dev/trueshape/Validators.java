package dev.trueshape;

import dev.trueshape.internal.schema.SchemaAssembler;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds the validator of a type, and has ready ones to pass to generic validators and to build on.
 */
public final class Validators {
  private Validators() {}

  /**
   * Does as {@link #forType(Type)} for a class. A primitive stands for its box.
   *
   * @throws IllegalArgumentException if there is no validator, with the cause as its message
   */
  @SuppressWarnings("unchecked") // It is the validator of that very class.
  public static <T> Validator<T> forType(Class<T> type) {
    return (Validator<T>) forType((Type) type);
  }

  /**
   * Returns the validator of a validated type, a scalar, a text type or an enum, or of a
   * collection, map, array or optional of those. Generated classes are found by name, once for each
   * class.
   *
   * @throws IllegalArgumentException if there is no validator, with the cause as its message
   */
  public static Validator<?> forType(Type type) {
    return new ValidatorFactory(null).create(Objects.requireNonNull(type));
  }

  /**
   * Does as {@link #forType(Type)} for a bridge to another library, which binds each part that has
   * no validator. Collections are modifiable, a raw type has the bounds of its variables as
   * arguments, and an {@code Object} is checked and written by the class of its value.
   *
   * @throws IllegalArgumentException if the validator of a validated type is missing or out of
   *     reach
   */
  public static Validator<?> forType(Type type, Binder binder) {
    return new ValidatorFactory(Objects.requireNonNull(binder))
        .create(Objects.requireNonNull(type));
  }

  /**
   * Does as {@link #forType(Type)}, but returns nothing for a type that has no validator and
   * nothing to do with Trueshape.
   *
   * @throws IllegalArgumentException if a validated type, or a container of one, has no validator
   */
  public static Optional<Validator<?>> find(Type type) {
    try {
      return Optional.of(forType(type));
    } catch (IllegalArgumentException none) {
      if (ValidatorFactory.involvesValidated(type)) {
        throw none;
      }
      return Optional.empty();
    }
  }

  /**
   * Returns whether a bridge should take a type over from its library: whether it is a validated
   * type, or plain containers around one. Those are optionals, arrays, and what an {@code
   * ArrayList}, a {@code LinkedHashSet} or a {@code LinkedHashMap} can stand for.
   *
   * @throws IllegalArgumentException if the type asks for a validator, and that is missing
   */
  public static boolean isValidated(Type type) {
    return ValidatorFactory.isValidated(type);
  }

  /**
   * Returns the components of a validated record that travels as an object, in order. For a tuple,
   * a brand or any other class the list is empty. A validator that 0.1.0 generated tells only of
   * components whose key is their name.
   *
   * @throws IllegalArgumentException as {@link #forType(Type, Binder)} does
   */
  public static List<KeyedComponent> keysOf(Class<?> type, Binder binder) {
    GeneratedClass generated = type.isRecord() ? GeneratedClass.of(type) : null;
    if (generated == null) {
      return List.of();
    }
    Validator<?> validator = generated.instantiateWith(any(), binder);
    return KeyedComponents.of(
        type.getRecordComponents(), Validator.templateOf(validator.describe()));
  }

  /**
   * Does as {@link Validator#jsonSchema()} for a bridge that keeps the definitions of types in a
   * document of its own. The text has neither {@code $schema} nor {@code $defs}.
   */
  public static String jsonSchema(Validator<?> validator, SchemaLinker linker) {
    return SchemaAssembler.assemble(
        validator, new ValidatorSchemas(Objects.requireNonNull(linker)));
  }

  /**
   * Returns the validator of any value at all, null included. A tree comes back as it is. JSON
   * gives {@code Map}, {@code List}, {@code String}, {@code Boolean}, {@code Integer}, {@code Long}
   * or {@code BigInteger}, and {@code Double}, or {@code BigDecimal} where a double would lose
   * digits.
   */
  public static Validator<Object> any() {
    return new ScalarValidator<>(Object.class);
  }

  /** Returns the validator of a string. */
  public static Validator<String> string() {
    return new ScalarValidator<>(String.class);
  }

  /** Returns the validator of a boolean. */
  public static Validator<Boolean> bool() {
    return new ScalarValidator<>(Boolean.class);
  }

  /** Returns the validator of a whole number that fits an {@code int}. */
  public static Validator<Integer> int32() {
    return new ScalarValidator<>(Integer.class);
  }

  /** Returns the validator of a whole number that fits a {@code long}. */
  public static Validator<Long> int64() {
    return new ScalarValidator<>(Long.class);
  }

  /** Returns the validator of a finite number, as the nearest {@code double}. */
  public static Validator<Double> float64() {
    return new ScalarValidator<>(Double.class);
  }

  /** Returns the validator of a number with all of its digits. */
  public static Validator<BigDecimal> decimal() {
    return new ScalarValidator<>(BigDecimal.class);
  }

  /** Returns the validator of an enum, whose constants travel as they do in a record. */
  public static <E extends Enum<E>> Validator<E> enumOf(Class<E> type) {
    return new EnumValidator<>(type);
  }

  /** Returns the validator of an array of items, as an unmodifiable list. */
  public static <E> Validator<List<E>> listOf(Validator<E> item) {
    return new CollectionValidator<>(List.class, Objects.requireNonNull(item));
  }

  /** Returns the validator of an object with any keys, as an unmodifiable map in their order. */
  public static <V> Validator<Map<String, V>> mapOf(Validator<V> value) {
    return new MapValidator<>(String.class, string(), Objects.requireNonNull(value));
  }

  /** Returns a validator that also accepts null, as an empty optional. */
  public static <T> Validator<Optional<T>> optional(Validator<T> value) {
    return new OptionalValidator<>(Objects.requireNonNull(value));
  }
}
