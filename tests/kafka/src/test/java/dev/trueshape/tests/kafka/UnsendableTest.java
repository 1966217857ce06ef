package dev.trueshape.tests.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.common.base.Throwables;
import dev.trueshape.examples.kafka.EmbeddedBroker;
import dev.trueshape.examples.kafka.OrderEvent_LineValidator;
import dev.trueshape.examples.kafka.Tail;
import dev.trueshape.examples.kafka.Topics;
import dev.trueshape.kafka.DeadLetters;
import dev.trueshape.kafka.TrueshapeSerde;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.apache.kafka.streams.kstream.Consumed;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What cannot be sent stops the application, and is sent once the limit is raised. This is without
 * transactions, which would hide a stray dead letter.
 */
@Timeout(120)
class UnsendableTest {
  private static final int SMALL = 10_000;
  private static final int LARGE = 1_000_000;

  @AutoClose private static EmbeddedBroker broker;

  @BeforeAll
  static void start() throws Exception {
    broker = new EmbeddedBroker();
  }

  @ParameterizedTest
  @CsvSource({"0, dead, out", "1, out, dead"})
  void aRecordThatIsTooLargeIsNeitherLostNorReplaced(int quantity, String right, String wrong)
      throws Exception {
    String id = "quantity" + quantity;
    for (String topic : List.of("in", "out", "dead")) {
      Topics.create(broker.properties(), id + topic, Map.of());
    }
    byte[] line =
        ("{\"sku\":\"" + "x".repeat(SMALL) + "\",\"quantity\":" + quantity + "}").getBytes(UTF_8);

    try (Tail tail = new Tail(broker.properties(), id + "out", id + "dead")) {
      Topics.send(broker.properties(), List.of(new ProducerRecord<>(id + "in", line)));
      CompletableFuture<Throwable> failure = new CompletableFuture<>();
      try (KafkaStreams narrow = instance(id, SMALL)) {
        narrow.setUncaughtExceptionHandler(
            thrown -> {
              failure.complete(thrown);
              return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
            });
        narrow.start();
        assertThat(Throwables.getRootCause(failure.get(60, SECONDS)))
            .isInstanceOf(RecordTooLargeException.class);
      }
      try (KafkaStreams wide = instance(id, LARGE)) {
        wide.start();
        tail.await(1);
      }
      tail.catchUp();

      assertThat(tail.of(id + wrong)).isEmpty();
      assertThat(tail.of(id + right)).hasSize(1);
      assertThat(tail.of(id + right).get(0).value()).isEqualTo(line);
    }
  }

  private static KafkaStreams instance(String id, int maxRequestBytes) {
    StreamsBuilder builder = new StreamsBuilder();
    builder.stream(
            id + "in",
            Consumed.with(
                Serdes.ByteArray(), new TrueshapeSerde<>(OrderEvent_LineValidator.INSTANCE)))
        .to(id + "out");
    Map<String, Object> properties = new HashMap<>(broker.properties());
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, id);
    properties.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, maxRequestBytes);
    // A failed send is noticed at the next commit.
    properties.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 100);
    // The second instance takes the first's place in the group at once.
    properties.put("group.instance.id", id);
    properties.putAll(DeadLetters.to(id + "dead"));
    return new KafkaStreams(builder.build(), new StreamsConfig(properties));
  }
}
