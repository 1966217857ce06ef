package dev.trueshape.tests.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.examples.kafka.EmbeddedBroker;
import dev.trueshape.examples.kafka.OrderRouter;
import dev.trueshape.examples.kafka.Replay;
import dev.trueshape.examples.kafka.Tail;
import dev.trueshape.examples.kafka.Topics;
import dev.trueshape.kafka.DeadLetters;
import java.util.Collections;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.streams.KafkaStreams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A record grows on its way through the router, which one at a limit must survive. */
class LargeRecordsTest {
  private static EmbeddedBroker broker;
  private static KafkaStreams router;

  @BeforeAll
  static void start() throws Exception {
    broker = new EmbeddedBroker();
    Topics.createForRouter(broker.properties());
    router = OrderRouter.create(broker.properties());
    router.start();
  }

  @AfterAll
  static void stop() throws Exception {
    router.close();
    broker.close();
  }

  @Test
  void theLargestRecordThatATopicTakesBecomesADeadLetterAndCanBeReplayed() throws Exception {
    String lines = String.join(",", Collections.nCopies(1000, "{}"));
    byte[] faulty = ("{\"type\":\"placed\",\"data\":{\"lines\":[" + lines + "]}}").getBytes(UTF_8);
    ProducerRecord<byte[], byte[]> largest = new ProducerRecord<>(OrderRouter.ORDERS, faulty);
    largest.headers().add("padding", new byte[1024 * 1024 - faulty.length - 200]);

    try (Tail tail = new Tail(broker.properties(), OrderRouter.DEAD)) {
      send(largest);
      tail.await(1);
      send(Replay.of(tail.of(OrderRouter.DEAD).get(0)));
      tail.await(2);

      for (ConsumerRecord<byte[], byte[]> letter : tail.of(OrderRouter.DEAD)) {
        assertThat(letter.value()).isEqualTo(faulty);
        assertThat(Replay.of(letter).headers()).containsExactlyElementsIn(largest.headers());
        assertThat(Replay.text(letter, DeadLetters.VIOLATIONS)).contains("data.lines[20].sku");
      }
    }
  }

  @Test
  void theLargestValidEventIsCleanThoughItIsWrittenLonger() throws Exception {
    String start =
        """
        {"id":"123e4567-e89b-12d3-a456-426614174000","time":"2030-01-31T09:30Z",\
        "order":"ORD-000001","type":"cancelled","data":{"reason":\"""";
    String end = "\"}}";
    String event =
        start + "x".repeat(OrderRouter.MAX_EVENT_BYTES - start.length() - end.length()) + end;

    try (Tail tail = new Tail(broker.properties(), OrderRouter.CLEAN)) {
      send(new ProducerRecord<>(OrderRouter.ORDERS, event.getBytes(UTF_8)));
      tail.await(1);

      assertThat(tail.of(OrderRouter.CLEAN).get(0).value())
          .isEqualTo(event.replace("09:30Z", "09:30:00Z").getBytes(UTF_8));
    }
  }

  private static void send(ProducerRecord<byte[], byte[]> record) throws Exception {
    Topics.send(broker.properties(), List.of(record));
  }
}
