package dev.trueshape.tests.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.examples.kafka.EmbeddedBroker;
import dev.trueshape.examples.kafka.OrderEvent;
import dev.trueshape.examples.kafka.OrderEvent_LineValidator;
import dev.trueshape.examples.kafka.Tail;
import dev.trueshape.examples.kafka.Topics;
import dev.trueshape.kafka.DeadLetters;
import dev.trueshape.kafka.TrueshapeSerde;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.ValueMapper;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Why the manual says to read results for exactly-once. A task that waits has read its next record,
 * but has no offset to commit, and another task commits the transaction that they share.
 */
@Timeout(120)
class LookAheadTest {
  private static final TrueshapeSerde<OrderEvent.Line> LINES =
      new TrueshapeSerde<>(OrderEvent_LineValidator.INSTANCE);
  private static final byte[] GOOD = "{\"sku\":\"TEA-7\",\"quantity\":2}".getBytes(UTF_8);
  private static final byte[] BAD = "{}".getBytes(UTF_8);

  @AutoClose private static EmbeddedBroker broker;

  @BeforeAll
  static void start() throws Exception {
    broker = new EmbeddedBroker();
  }

  @Test
  void aRestartRepeatsTheDeadLetterOfADeserializer() throws Exception {
    assertThat(lettersAfterARestart("values", LINES, line -> line)).isEqualTo(2);
  }

  @Test
  void aRestartDoesNotRepeatTheDeadLetterOfAResult() throws Exception {
    assertThat(lettersAfterARestart("results", LINES.results(), DeadLetters::requireValid))
        .isEqualTo(1);
  }

  private static <T> int lettersAfterARestart(
      String id, Serde<T> serde, ValueMapper<T, OrderEvent.Line> toLine) throws Exception {
    Map<String, Object> cluster = broker.properties();
    for (String topic : List.of("waiting", "silent", "busy", "out", "dead")) {
      Topics.create(cluster, id + topic, Map.of());
    }
    CountDownLatch readAhead = new CountDownLatch(1);
    TimestampExtractor witness =
        (record, unused) -> {
          readAhead.countDown();
          return record.timestamp();
        };
    StreamsBuilder builder = new StreamsBuilder();
    for (List<String> topics :
        List.of(List.of(id + "waiting", id + "silent"), List.of(id + "busy"))) {
      builder.stream(
              topics, Consumed.with(Serdes.ByteArray(), serde).withTimestampExtractor(witness))
          .mapValues(toLine)
          .to(id + "out", Produced.valueSerde(LINES));
    }
    Topology topology = builder.build();

    try (Tail out = new Tail(cluster, id + "out");
        Tail dead = new Tail(cluster, id + "dead")) {
      Topics.send(cluster, List.of(record(id + "waiting", BAD), record(id + "waiting", GOOD)));
      try (KafkaStreams waiting = instance(id, topology, Duration.ofDays(1))) {
        waiting.start();
        readAhead.await();
        Topics.send(cluster, List.of(record(id + "busy", GOOD)));
        out.await(1);
      }
      try (KafkaStreams restarted = instance(id, topology, Duration.ZERO)) {
        restarted.start();
        out.await(2);
      }
      dead.await(1);
      dead.catchUp();
      return dead.of(id + "dead").size();
    }
  }

  private static KafkaStreams instance(String id, Topology topology, Duration idle) {
    Map<String, Object> properties = new HashMap<>(broker.properties());
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, id);
    properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    properties.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, idle.toMillis());
    // The second instance takes the first's place in the group, and so need not wait for it to
    // expire.
    properties.put("group.instance.id", id);
    properties.putAll(DeadLetters.to(id + "dead"));
    return new KafkaStreams(topology, new StreamsConfig(properties));
  }

  private static ProducerRecord<byte[], byte[]> record(String topic, byte[] value) {
    return new ProducerRecord<>(topic, 0, null, value);
  }
}
