package dev.trueshape.kafka;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import java.util.Map;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;

/**
 * A {@link TrueshapeSerializer} and a {@link TrueshapeDeserializer} of one type.
 *
 * @param <T> the type of the values
 */
public final class TrueshapeSerde<T> implements Serde<T> {
  private final TrueshapeSerializer<T> serializer;
  private final TrueshapeDeserializer<T> deserializer;

  /** Takes its type from the properties of {@link TrueshapeConfig}. */
  public TrueshapeSerde() {
    this.serializer = new TrueshapeSerializer<>();
    this.deserializer = new TrueshapeDeserializer<>();
  }

  /** Uses a validator, whatever the properties say. */
  public TrueshapeSerde(Validator<T> validator) {
    this.serializer = new TrueshapeSerializer<>(validator);
    this.deserializer = new TrueshapeDeserializer<>(validator);
  }

  @Override
  public void configure(Map<String, ?> properties, boolean isKey) {
    serializer.configure(properties, isKey);
    deserializer.configure(properties, isKey);
  }

  @Override
  public Serializer<T> serializer() {
    return serializer;
  }

  @Override
  public Deserializer<T> deserializer() {
    return deserializer;
  }

  /**
   * Returns a serde that reads as a {@link TrueshapeResultDeserializer}. It writes the value of a
   * valid result, and refuses an invalid one.
   */
  public Serde<ValidationResult<T>> results() {
    return Serdes.serdeFrom(
        (topic, result) ->
            serializer.serialize(topic, TrueshapeDeserializer.valueOf(topic, result)),
        deserializer.results);
  }
}
