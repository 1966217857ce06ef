package dev.trueshape.kafka;

import dev.trueshape.Validator;
import dev.trueshape.Validators;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;

/** The validator of a serializer or deserializer: given in code, or else named by a property. */
final class ValidatorSetting<T> {
  private volatile @Nullable Validator<T> validator;

  ValidatorSetting() {}

  ValidatorSetting(Validator<T> validator) {
    this.validator = Objects.requireNonNull(validator);
  }

  Validator<T> get() {
    Validator<T> current = validator;
    if (current == null) {
      throw new IllegalStateException(
          "Give the constructor a validator, or call configure with " + TrueshapeConfig.VALUE_TYPE);
    }
    return current;
  }

  @SuppressWarnings("unchecked") // Properties have no types.
  void configure(Map<String, ?> properties, boolean isKey) {
    if (validator != null) {
      return;
    }
    String name = isKey ? TrueshapeConfig.KEY_TYPE : TrueshapeConfig.VALUE_TYPE;
    Object value = properties.get(name);
    if (value == null) {
      throw new ConfigException("Set " + name + " to the name of a validated type");
    }
    try {
      validator = (Validator<T>) validatorOf(value);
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
            Thread.currentThread().getContextClassLoader(),
            ValidatorSetting.class.getClassLoader());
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
}
