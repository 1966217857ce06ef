package dev.trueshape.kafka;

import dev.trueshape.Validator;
import dev.trueshape.Validators;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;

/**
 * The properties that say what a serializer, deserializer or serde is for, where Kafka makes it
 * from its class. Each takes the name of a class, a {@link Type} or a {@link Validator}.
 */
public final class TrueshapeConfig {
  /** The type of keys. */
  public static final String KEY_TYPE = "trueshape.key.type";

  /** The type of values. */
  public static final String VALUE_TYPE = "trueshape.value.type";

  private TrueshapeConfig() {}

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Properties have no types.
  static <T> Validator<T> validatorOf(Map<String, ?> properties, boolean isKey) {
    String name = isKey ? KEY_TYPE : VALUE_TYPE;
    Object value = properties.get(name);
    if (value == null) {
      throw new ConfigException("Set " + name + " to the name of a validated type");
    }
    try {
      return (Validator<T>) validatorOf(value);
    } catch (IllegalArgumentException e) {
      ConfigException refusal = new ConfigException(name, value, e.getMessage());
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Validator<?> validatorOf(Object value) {
    if (value instanceof Validator<?> validator) {
      return validator;
    }
    return Validators.forType(value instanceof Type type ? type : load(value.toString().strip()));
  }

  /** Takes {@code Order.Line}, as source spells it, and {@code Order$Line}. */
  private static Class<?> load(String name) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), TrueshapeConfig.class.getClassLoader());
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      int dot = name.lastIndexOf('.');
      if (dot < 0) {
        throw new IllegalArgumentException("There is no such class", e);
      }
      return load(name.substring(0, dot) + '$' + name.substring(dot + 1));
    }
  }

  static <T> Validator<T> require(@Nullable Validator<T> validator) {
    if (validator == null) {
      throw new IllegalStateException(
          "Give the constructor a validator, or call configure with " + VALUE_TYPE);
    }
    return validator;
  }
}
