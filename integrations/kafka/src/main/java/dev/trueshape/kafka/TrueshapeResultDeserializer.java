package dev.trueshape.kafka;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import java.nio.ByteBuffer;
import java.util.Map;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as a value or its violations, and never throws on bad data. A tombstone stays null.
 *
 * @param <T> the type of the valid values
 */
public final class TrueshapeResultDeserializer<T> implements Deserializer<ValidationResult<T>> {
  private final ValidatorSetting<T> validator;

  /** Takes its type from the properties of {@link TrueshapeConfig}. */
  public TrueshapeResultDeserializer() {
    this.validator = new ValidatorSetting<>();
  }

  /** Uses a validator, whatever the properties say. */
  public TrueshapeResultDeserializer(Validator<T> validator) {
    this.validator = new ValidatorSetting<>(validator);
  }

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    validator.configure(properties, isKey);
  }

  @Override
  public @Nullable ValidationResult<T> deserialize(String topic, byte @Nullable [] data) {
    return data == null ? null : validator.get().validateJson(data);
  }

  /** Reads the bytes where a consumer fetched them, and leaves the buffer's position alone. */
  @Override
  public @Nullable ValidationResult<T> deserialize(
      String topic, Headers headers, @Nullable ByteBuffer data) {
    if (data == null || !data.hasArray()) {
      return Deserializer.super.deserialize(topic, headers, data);
    }
    return validator
        .get()
        .validateJson(data.array(), data.arrayOffset() + data.position(), data.remaining());
  }
}
