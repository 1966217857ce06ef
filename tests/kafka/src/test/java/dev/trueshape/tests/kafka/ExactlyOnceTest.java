package dev.trueshape.tests.kafka;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.trueshape.examples.kafka.EmbeddedBroker;
import dev.trueshape.examples.kafka.OrderRouter;
import dev.trueshape.examples.kafka.Replay;
import dev.trueshape.examples.kafka.Sample;
import dev.trueshape.examples.kafka.Tail;
import dev.trueshape.examples.kafka.Topics;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExactlyOnceTest {
  private static final int RECORDS = 100_000;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @TempDir Path state;

  /** Kills the thread of an instance in the middle of a transaction. */
  public static final class Crash implements ProducerInterceptor<byte[], byte[]> {
    private int sent;

    @Override
    public ProducerRecord<byte[], byte[]> onSend(ProducerRecord<byte[], byte[]> record) {
      if (++sent == RECORDS / 5) {
        throw new AssertionError("The instance stops here, as the test means it to");
      }
      return record;
    }

    @Override
    public void configure(Map<String, ?> properties) {}

    @Override
    public void close() {}
  }

  @Test
  void everyRecordArrivesOnceInTheRightTopicThoughOneOfTwoInstancesDies() throws Exception {
    List<Sample> samples = Sample.listOf(RECORDS, 20_301);
    assertThat(samples.stream().map(Sample::kind).distinct().toList())
        .containsExactlyElementsIn(Sample.Kind.values());

    try (EmbeddedBroker broker = new EmbeddedBroker()) {
      Topics.createForRouter(broker.properties());
      try (Tail tail = new Tail(broker.properties(), OrderRouter.CLEAN, OrderRouter.DEAD)) {
        try (KafkaStreams survivor = instance(broker, "survivor", List.of());
            KafkaStreams victim = instance(broker, "victim", List.of(Crash.class.getName()))) {
          survivor.start();
          victim.start();
          await().atMost(PATIENCE).until(() -> hasHalf(survivor) && hasHalf(victim));

          Topics.send(broker.properties(), samples.stream().map(Sample::record).toList());
          await().atMost(PATIENCE).until(() -> victim.state() == KafkaStreams.State.ERROR);
          tail.await(RECORDS);
          assertThat(survivor.state().isRunningOrRebalancing()).isTrue();
        }
        tail.catchUp();

        assertArrived(
            tail.of(OrderRouter.CLEAN).stream().map(ExactlyOnceTest::unchanged), samples, true);
        assertArrived(tail.of(OrderRouter.DEAD).stream().map(Replay::of), samples, false);
      }
    }
  }

  private KafkaStreams instance(EmbeddedBroker broker, String name, List<String> interceptors) {
    Map<String, Object> properties = new HashMap<>(broker.properties());
    properties.put(StreamsConfig.STATE_DIR_CONFIG, state.resolve(name).toString());
    properties.put(
        StreamsConfig.producerPrefix(ProducerConfig.INTERCEPTOR_CLASSES_CONFIG), interceptors);
    properties.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 6000);
    properties.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 500);
    return OrderRouter.create(properties);
  }

  private static boolean hasHalf(KafkaStreams instance) {
    return instance.state() == KafkaStreams.State.RUNNING
        && instance.metadataForLocalThreads().stream()
                .mapToInt(thread -> thread.activeTasks().size())
                .sum()
            == Topics.PARTITIONS / 2;
  }

  /** The samples are spelled as Trueshape writes, so a clean record has the same bytes too. */
  private static ProducerRecord<byte[], byte[]> unchanged(ConsumerRecord<byte[], byte[]> record) {
    return new ProducerRecord<>(
        OrderRouter.ORDERS,
        null,
        record.timestamp(),
        record.key(),
        record.value(),
        record.headers());
  }

  private static void assertArrived(
      Stream<ProducerRecord<byte[], byte[]>> arrived, List<Sample> samples, boolean clean) {
    Set<String> missing =
        samples.stream()
            .filter(sample -> sample.kind().isClean() == clean)
            .map(sample -> describe(sample.record()))
            .collect(Collectors.toCollection(HashSet::new));
    List<String> surplus = new ArrayList<>();
    for (String record : arrived.map(ExactlyOnceTest::describe).toList()) {
      if (!missing.remove(record)) {
        surplus.add(record);
      }
    }
    assertWithMessage("Repeated, changed or in the wrong topic")
        .that(surplus.stream().limit(5).toList())
        .isEmpty();
    assertWithMessage("Lost").that(missing.stream().limit(5).toList()).isEmpty();
  }

  private static String describe(ProducerRecord<byte[], byte[]> record) {
    String value =
        record.value() == null ? "tombstone" : "'" + new String(record.value(), UTF_8) + "'";
    return String.join(
        " ",
        record.topic(),
        new String(record.key(), UTF_8),
        record.timestamp().toString(),
        Arrays.toString(record.headers().toArray()),
        value);
  }
}
