package dev.trueshape.kafka;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import java.nio.ByteBuffer;
import java.util.Map;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as a valid value, or throws an {@link InvalidDataException}. A tombstone stays null.
 *
 * @param <T> the type of the values
 */
public final class TrueshapeDeserializer<T> implements Deserializer<T> {
  final TrueshapeResultDeserializer<T> results;

  /** Takes its type from the properties of {@link TrueshapeConfig}. */
  public TrueshapeDeserializer() {
    this.results = new TrueshapeResultDeserializer<>();
  }

  /** Uses a validator, whatever the properties say. */
  public TrueshapeDeserializer(Validator<T> validator) {
    this.results = new TrueshapeResultDeserializer<>(validator);
  }

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    results.configure(properties, isKey);
  }

  @Override
  public @Nullable T deserialize(String topic, byte @Nullable [] data) {
    return valueOf(topic, results.deserialize(topic, data));
  }

  @Override
  public @Nullable T deserialize(String topic, Headers headers, @Nullable ByteBuffer data) {
    return valueOf(topic, results.deserialize(topic, headers, data));
  }

  static <T> @Nullable T valueOf(String topic, @Nullable ValidationResult<T> result) {
    if (result != null && !result.ok()) {
      throw new InvalidDataException(topic, result.violations());
    }
    return result == null ? null : result.orElseThrow();
  }
}
