package dev.trueshape.kafka;

import dev.trueshape.ValidationException;
import dev.trueshape.Validator;
import java.util.Map;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Writes valid values as JSON, and refuses the others. Null stays null, which is a tombstone.
 *
 * @param <T> the type of the values
 */
public final class TrueshapeSerializer<T> implements Serializer<T> {
  private final ValidatorSetting<T> validator;

  /** Takes its type from the properties of {@link TrueshapeConfig}. */
  public TrueshapeSerializer() {
    this.validator = new ValidatorSetting<>();
  }

  /** Uses a validator, whatever the properties say. */
  public TrueshapeSerializer(Validator<T> validator) {
    this.validator = new ValidatorSetting<>(validator);
  }

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    validator.configure(properties, isKey);
  }

  /**
   * Returns the value's JSON, as UTF-8.
   *
   * @throws InvalidDataException if the value is invalid
   */
  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T value) {
    try {
      return value == null ? null : validator.get().toJsonBytes(value);
    } catch (ValidationException e) {
      throw new InvalidDataException(topic, e.violations());
    }
  }
}
