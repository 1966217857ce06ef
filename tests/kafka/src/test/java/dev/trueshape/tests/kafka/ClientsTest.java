package dev.trueshape.tests.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationResult;
import dev.trueshape.examples.kafka.EmbeddedBroker;
import dev.trueshape.examples.kafka.OrderEvent;
import dev.trueshape.examples.kafka.OrderEventValidator;
import dev.trueshape.examples.kafka.Replay;
import dev.trueshape.examples.kafka.Tail;
import dev.trueshape.examples.kafka.Topics;
import dev.trueshape.kafka.InvalidDataException;
import dev.trueshape.kafka.TrueshapeDeserializer;
import dev.trueshape.kafka.TrueshapeResultDeserializer;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordDeserializationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaProducerFactory;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.core.ProducerFactory;
import org.springframework.kafka.listener.CommonErrorHandler;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.DeadLetterPublishingRecoverer;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.KafkaMessageListenerContainer;
import org.springframework.kafka.listener.MessageListener;
import org.springframework.kafka.listener.MessageListenerContainer;
import org.springframework.kafka.support.KafkaHeaders;
import org.springframework.kafka.support.serializer.DeserializationException;
import org.springframework.kafka.support.serializer.ErrorHandlingDeserializer;

/** Kafka's clients and Spring Kafka, with a real broker. */
@Timeout(120)
class ClientsTest {
  private static final OrderEvent.Line LINE = new OrderEvent.Line("TEA-7", 2);
  private static final OrderEvent EVENT =
      new OrderEvent(
          new OrderEvent.Envelope(new UUID(1, 2), Instant.EPOCH, "ORD-000001"),
          new OrderEvent.Change.Paid(BigDecimal.TEN));
  private static final byte[] GOOD = OrderEventValidator.INSTANCE.toJsonBytes(EVENT);
  private static final byte[] BAD = new String(GOOD, UTF_8).replace(":10", ":-10").getBytes(UTF_8);

  @AutoClose private static EmbeddedBroker broker;
  private final Map<String, Object> properties = new HashMap<>(broker.properties());
  private String topic;

  @BeforeAll
  static void start() throws Exception {
    broker = new EmbeddedBroker();
  }

  @BeforeEach
  void createTopic(TestInfo test) throws Exception {
    topic = test.getTestMethod().orElseThrow().getName();
    Topics.create(properties, topic, Map.of());
    properties.put("auto.offset.reset", "earliest");
    properties.put("key.deserializer", StringDeserializer.class);
  }

  @Test
  void keysAndValuesTravelByPropertiesAlone() throws Exception {
    properties.put("key.serializer", "dev.trueshape.kafka.TrueshapeSerializer");
    properties.put("value.serializer", "dev.trueshape.kafka.TrueshapeSerializer");
    properties.put("key.deserializer", "dev.trueshape.kafka.TrueshapeDeserializer");
    properties.put("value.deserializer", "dev.trueshape.kafka.TrueshapeDeserializer");
    properties.put("trueshape.key.type", "dev.trueshape.examples.kafka.OrderEvent.Line");
    properties.put("trueshape.value.type", "dev.trueshape.examples.kafka.OrderEvent");

    try (Producer<OrderEvent.Line, OrderEvent> producer = new KafkaProducer<>(properties)) {
      OrderEvent invalid = new OrderEvent(EVENT.envelope(), new OrderEvent.Change.Cancelled(""));
      assertThrows(
          InvalidDataException.class,
          () -> producer.send(new ProducerRecord<>(topic, 0, LINE, invalid)).get());
      producer.send(new ProducerRecord<>(topic, 0, LINE, EVENT)).get();
      producer.send(new ProducerRecord<>(topic, 0, LINE, null)).get();
    }

    try (Consumer<OrderEvent.Line, OrderEvent> consumer = new KafkaConsumer<>(properties)) {
      consumer.assign(List.of(new TopicPartition(topic, 0)));
      List<ConsumerRecord<OrderEvent.Line, OrderEvent>> records = poll(consumer, 2);
      assertThat(records.stream().map(ConsumerRecord::key).toList()).containsExactly(LINE, LINE);
      assertThat(records.stream().map(ConsumerRecord::value).toList())
          .containsExactly(EVENT, null)
          .inOrder();
    }
  }

  @Test
  void aConsumerIsToldWhichRecordIsBadAndCanStepOverIt() throws Exception {
    send(BAD, GOOD);

    Deserializer<OrderEvent> events = new TrueshapeDeserializer<>(OrderEventValidator.INSTANCE);
    try (Consumer<String, OrderEvent> consumer =
        new KafkaConsumer<>(properties, new StringDeserializer(), events)) {
      consumer.assign(List.of(new TopicPartition(topic, 0)));
      RecordDeserializationException failure =
          assertThrows(RecordDeserializationException.class, () -> poll(consumer, 1));
      consumer.seek(failure.topicPartition(), failure.offset() + 1);

      assertThat(((InvalidDataException) failure.getCause()).violations().get(0).field())
          .isEqualTo("data.amount");
      assertThat(failure.valueBuffer().remaining()).isEqualTo(BAD.length);
      assertThat(poll(consumer, 1).get(0).value()).isEqualTo(EVENT);
    }
  }

  @Test
  void aConsumerOfResultsBranches() throws Exception {
    send(BAD, null, GOOD);
    List<String> log = new ArrayList<>();

    Deserializer<ValidationResult<OrderEvent>> results =
        new TrueshapeResultDeserializer<>(OrderEventValidator.INSTANCE);
    try (Consumer<String, ValidationResult<OrderEvent>> consumer =
        new KafkaConsumer<>(properties, new StringDeserializer(), results)) {
      consumer.assign(List.of(new TopicPartition(topic, 0)));
      for (ConsumerRecord<String, ValidationResult<OrderEvent>> record : poll(consumer, 3)) {
        ValidationResult<OrderEvent> result = record.value();
        if (result == null) {
          log.add("deleted");
        } else if (result.ok()) {
          log.add(result.orElseThrow().envelope().order());
        } else {
          log.add(result.violations().toString());
        }
      }
    }

    assertThat(log)
        .containsExactly("[data.amount: Value must be greater than 0]", "deleted", "ORD-000001")
        .inOrder();
  }

  @Test
  void springKafkasErrorHandlerGetsTheViolationsAndTheListenerTheRest() throws Exception {
    send(BAD, GOOD);
    BlockingQueue<Object> seen = new LinkedBlockingQueue<>();

    MessageListenerContainer container =
        listen(seen, new DefaultErrorHandler((record, failure) -> seen.add(failure.getCause())));
    try {
      DeserializationException failure = (DeserializationException) seen.poll(60, SECONDS);
      assertThat(failure.getData()).isEqualTo(BAD);
      assertThat(((InvalidDataException) failure.getCause()).violations().toString())
          .isEqualTo("[data.amount: Value must be greater than 0]");
      assertThat(seen.poll(60, SECONDS)).isEqualTo(EVENT);
    } finally {
      container.stop();
    }
  }

  @Test
  void springKafkaPublishesADeadLetter() throws Exception {
    Topics.create(broker.properties(), topic + "-dlt", Map.of());
    send(BAD, GOOD);
    BlockingQueue<Object> seen = new LinkedBlockingQueue<>();
    Map<String, Object> settings = broker.properties();

    ProducerFactory<String, byte[]> bytes =
        new DefaultKafkaProducerFactory<>(
            settings, new StringSerializer(), new ByteArraySerializer());
    DefaultErrorHandler handler =
        new DefaultErrorHandler(new DeadLetterPublishingRecoverer(new KafkaTemplate<>(bytes)));

    try (Tail tail = new Tail(broker.properties(), topic + "-dlt")) {
      MessageListenerContainer container = listen(seen, handler);
      try {
        assertThat(seen.poll(60, SECONDS)).isEqualTo(EVENT);
      } finally {
        container.stop();
        bytes.reset();
      }
      tail.await(1);

      ConsumerRecord<byte[], byte[]> letter = tail.of(topic + "-dlt").get(0);
      assertThat(letter.value()).isEqualTo(BAD);
      assertThat(Replay.text(letter, KafkaHeaders.DLT_EXCEPTION_STACKTRACE))
          .contains("data.amount: Value must be greater than 0");
    }
  }

  private MessageListenerContainer listen(Queue<Object> values, CommonErrorHandler handler) {
    properties.put("group.id", topic);
    properties.put("value.deserializer", ErrorHandlingDeserializer.class.getName());
    properties.put(
        "spring.deserializer.value.delegate.class", "dev.trueshape.kafka.TrueshapeDeserializer");
    properties.put("trueshape.value.type", "dev.trueshape.examples.kafka.OrderEvent");
    ContainerProperties settings = new ContainerProperties(topic);
    settings.setMessageListener(
        (MessageListener<String, OrderEvent>) record -> values.add(record.value()));
    KafkaMessageListenerContainer<String, OrderEvent> container =
        new KafkaMessageListenerContainer<>(
            new DefaultKafkaConsumerFactory<>(properties), settings);
    container.setCommonErrorHandler(handler);
    container.start();
    return container;
  }

  private void send(byte[]... values) throws Exception {
    Topics.send(
        broker.properties(),
        Arrays.stream(values)
            .map(value -> new ProducerRecord<byte[], byte[]>(topic, 0, null, value))
            .toList());
  }

  private static <K, V> List<ConsumerRecord<K, V>> poll(Consumer<K, V> consumer, int count) {
    List<ConsumerRecord<K, V>> records = new ArrayList<>();
    while (records.size() < count) {
      consumer.poll(Duration.ofMillis(100)).forEach(records::add);
    }
    return records;
  }
}
