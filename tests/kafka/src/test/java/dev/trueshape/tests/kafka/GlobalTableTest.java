package dev.trueshape.tests.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.trueshape.examples.kafka.EmbeddedBroker;
import dev.trueshape.examples.kafka.OrderEvent;
import dev.trueshape.examples.kafka.OrderEvent_LineValidator;
import dev.trueshape.examples.kafka.Topics;
import dev.trueshape.kafka.DeadLetters;
import dev.trueshape.kafka.TrueshapeSerde;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** It takes a broker, as Kafka's test driver has a handler of its own for global tables. */
class GlobalTableTest {
  @Test
  void aBadRecordIsSkipped(@TempDir Path state) throws Exception {
    StreamsBuilder builder = new StreamsBuilder();
    builder.globalTable(
        "lines",
        Consumed.with(Serdes.String(), new TrueshapeSerde<>(OrderEvent_LineValidator.INSTANCE)),
        Materialized.as(Stores.inMemoryKeyValueStore("table")));

    try (EmbeddedBroker broker = new EmbeddedBroker()) {
      Map<String, Object> properties = new HashMap<>(broker.properties());
      properties.put(StreamsConfig.APPLICATION_ID_CONFIG, "global");
      properties.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
      properties.putAll(DeadLetters.to("dead"));
      Topics.create(broker.properties(), "lines", Map.of());
      Topics.send(
          broker.properties(), List.of(record("first", "{\"sku\":\"POT-1\",\"quantity\":1}")));

      try (KafkaStreams streams =
          new KafkaStreams(builder.build(), new StreamsConfig(properties))) {
        streams.start();
        Topics.send(
            broker.properties(),
            List.of(record("bad", "{}"), record("good", "{\"sku\":\"TEA-7\",\"quantity\":2}")));

        await()
            .atMost(Duration.ofMinutes(1))
            .until(() -> streams.state() == KafkaStreams.State.RUNNING);
        ReadOnlyKeyValueStore<String, OrderEvent.Line> table =
            streams.store(
                StoreQueryParameters.fromNameAndType("table", QueryableStoreTypes.keyValueStore()));
        await().atMost(Duration.ofMinutes(1)).until(() -> table.get("good") != null);
        assertThat(table.get("bad")).isNull();
      }
    }
  }

  private static ProducerRecord<byte[], byte[]> record(String key, String value) {
    return new ProducerRecord<>("lines", 0, key.getBytes(UTF_8), value.getBytes(UTF_8));
  }
}
