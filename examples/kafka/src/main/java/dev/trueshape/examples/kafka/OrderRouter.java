package dev.trueshape.examples.kafka;

import dev.trueshape.ValidationOptions;
import dev.trueshape.kafka.DeadLetters;
import dev.trueshape.kafka.TrueshapeSerde;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;

/** Copies valid events to the clean topic, and all other records to the dead letters, once each. */
public final class OrderRouter {
  /** The topic that anyone may write to. */
  public static final String ORDERS = "example.orders";

  /** The topic of valid events. */
  public static final String CLEAN = "example.orders.clean";

  /** The topic of all other records. */
  public static final String DEAD = "example.orders.dead";

  /** The most bytes of an event that is taken. */
  public static final int MAX_EVENT_BYTES = 64 * 1024;

  /** Twice Kafka's usual limit, so that the largest record still fits once it has grown. */
  public static final int MAX_SENT_BYTES = 2 * 1024 * 1024;

  private OrderRouter() {}

  /** Returns an instance that has not started, given the properties that reach a cluster. */
  public static KafkaStreams create(Map<String, Object> cluster) {
    Properties properties = new Properties();
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, "example.order-router");
    properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    properties.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, MAX_SENT_BYTES);
    properties.putAll(DeadLetters.to(DEAD));
    properties.putAll(cluster);
    return new KafkaStreams(topology(), properties);
  }

  private static Topology topology() {
    ValidationOptions options = ValidationOptions.defaults().withMaxBytes(MAX_EVENT_BYTES);
    TrueshapeSerde<OrderEvent> in =
        new TrueshapeSerde<>(OrderEventValidator.INSTANCE.with(options));
    // Not under that limit, as an event may grow: a time is written with its seconds.
    TrueshapeSerde<OrderEvent> out = new TrueshapeSerde<>(OrderEventValidator.INSTANCE);
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream(ORDERS, Consumed.with(Serdes.ByteArray(), in.results()))
        .mapValues(DeadLetters::requireValid)
        .to(CLEAN, Produced.with(Serdes.ByteArray(), out));
    return builder.build();
  }
}
