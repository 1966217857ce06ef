package dev.trueshape.benchmarks.kafka;

import dev.trueshape.benchmarks.model.Order;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** The peer. Like ours, it checks what it reads and what it writes. */
final class JacksonHibernateSerde implements Serde<Order> {
  private final ObjectReader reader = JsonMapper.shared().readerFor(Order.class);
  private final ObjectWriter writer = JsonMapper.shared().writerFor(Order.class);
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();

  @Override
  public Serializer<Order> serializer() {
    return (topic, order) -> writer.writeValueAsBytes(checked(order));
  }

  @Override
  public Deserializer<Order> deserializer() {
    return (topic, json) -> checked(reader.readValue(json));
  }

  private Order checked(Order order) {
    if (!validator.validate(order).isEmpty()) {
      throw new SerializationException("The order is invalid");
    }
    return order;
  }
}
