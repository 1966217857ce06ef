package dev.trueshape.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Throwables;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.errors.LogAndContinueExceptionHandler;
import org.apache.kafka.streams.errors.ProductionExceptionHandler;
import org.apache.kafka.streams.errors.StreamsException;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeadLettersTest {
  private static final TrueshapeSerde<Parcel> PARCELS =
      new TrueshapeSerde<>(ParcelValidator.INSTANCE);
  private static final byte[] KEY = {-1, 0, 7};
  private static final String GOOD = "{\"to\":\"Oslo\",\"grams\":1}";
  private static final String BAD = "{ \"to\": \" \", \"grams\": 1 }";
  private static final Instant TIME = Instant.ofEpochMilli(1_234_567);

  /** The two places where Streams can learn that a record is bad. */
  enum Way {
    DESERIALIZING,
    PROCESSING
  }

  @TempDir Path state;
  private final StreamsBuilder builder = new StreamsBuilder();
  private final Properties properties = new Properties();
  private TopologyTestDriver driver;

  @AfterEach
  void close() {
    if (driver != null) {
      driver.close();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDeadLetterIsTheRecordWithHeadersAdded(Way way) {
    copy(way, PARCELS);
    Headers headers = new RecordHeaders().add("a", new byte[] {-2}).add("a", null);

    send(GOOD);
    input().pipeInput(new TestRecord<>(KEY, BAD.getBytes(UTF_8), headers, TIME));
    send(null);

    assertThat(read("out").stream().map(record -> textOf(record.value())).toList())
        .containsExactly(GOOD, null)
        .inOrder();
    List<TestRecord<byte[], byte[]>> letters = read("dead");
    assertThat(letters).hasSize(1);
    TestRecord<byte[], byte[]> letter = letters.get(0);
    assertThat(letter.key()).isEqualTo(KEY);
    assertThat(textOf(letter.value())).isEqualTo(BAD);
    assertThat(letter.getRecordTime()).isEqualTo(TIME);
    List<Header> all = List.of(letter.headers().toArray());
    assertThat(all.subList(0, 2)).containsExactlyElementsIn(headers).inOrder();
    assertThat(
            all.stream()
                .skip(2)
                .map(header -> header.key() + "=" + textOf(header.value()))
                .toList())
        .containsExactly(
            "__streams.errors.exception="
                + (way == Way.PROCESSING ? ValidationException.class : InvalidDataException.class)
                    .getName(),
            "__streams.errors.message="
                + (way == Way.PROCESSING ? "" : "Invalid data for topic in. ")
                + "to: Value must not be blank",
            "__streams.errors.topic=in",
            "__streams.errors.partition=0",
            "__streams.errors.offset=1",
            """
            trueshape.violations=[{"field":"to","code":"blank","message":"Value must not be blank"}]""")
        .inOrder();
  }

  @ParameterizedTest
  @EnumSource
  void aThousandFaultsStayWithinTheBound(Way way) {
    copy(
        way,
        new TrueshapeSerde<>(
            Parcel_TallyValidator.INSTANCE.with(
                ValidationOptions.defaults().withMaxViolations(2000))));

    send(
        IntStream.range(0, 1000)
            .mapToObj(i -> "\"" + "\\u0001😀".repeat(100) + i + "\":0")
            .collect(Collectors.joining(",", "{\"counts\":{", "}}")));

    Headers headers = read("dead").get(0).headers();
    assertThat(sizeOf(headers)).isLessThan(16 * 1024);
    assertThat(textOf(headers.lastHeader("__streams.errors.message").value()))
        .endsWith("and 997 more");
    assertThat(violationsOf(headers).size()).isGreaterThan(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\1", "€", "😀", "a😀", "\ud800"})
  void theLongestViolationsAreCutToFit(String piece) {
    String text = piece.repeat(50_000);
    builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS))
        .foreach(
            (key, parcel) -> {
              throw new ValidationException(
                  Collections.nCopies(5, Violation.of("f".repeat(5000), text, text)));
            });
    start();

    send(GOOD);

    Headers headers = read("dead").get(0).headers();
    assertThat(sizeOf(headers)).isLessThan(16 * 1024);
    assertThat(violationsOf(headers)).isNotEmpty();
  }

  @Test
  void aLaterRefusalKeepsTheSourcesBytesWithTheHeadersAndTimeThatReachedIt() {
    Instant later = TIME.plusSeconds(1);
    builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS))
        .process(
            () ->
                new ContextualProcessor<byte[], Parcel, String, Parcel>() {
                  @Override
                  public void process(Record<byte[], Parcel> record) {
                    context()
                        .forward(
                            new Record<>(
                                "new",
                                new Parcel("", 1),
                                later.toEpochMilli(),
                                new RecordHeaders().add("new", KEY)));
                  }
                })
        .foreach((key, parcel) -> ParcelValidator.INSTANCE.validate(parcel).orElseThrow());
    start();

    send(GOOD);

    TestRecord<byte[], byte[]> letter = read("dead").get(0);
    assertThat(letter.key()).isEqualTo(KEY);
    assertThat(textOf(letter.value())).isEqualTo(GOOD);
    assertThat(letter.getRecordTime()).isEqualTo(later);
    assertThat(letter.headers().lastHeader("new").value()).isEqualTo(KEY);
  }

  @ParameterizedTest
  @EnumSource
  void anExtractedTimestampReplacesTheRecordsOwnOnlyOnceItWasRead(Way way) {
    Instant extracted = TIME.plusSeconds(1);
    properties.put(StreamsConfig.DEFAULT_TIMESTAMP_EXTRACTOR_CLASS_CONFIG, ASecondLater.class);
    copy(way, PARCELS);

    send(BAD);

    assertThat(read("dead").get(0).getRecordTime())
        .isEqualTo(way == Way.PROCESSING ? extracted : TIME);
  }

  public static final class ASecondLater implements TimestampExtractor {
    @Override
    public long extract(ConsumerRecord<Object, Object> record, long partitionTime) {
      return record.timestamp() + 1000;
    }
  }

  @Test
  void whatAnotherDeserializerRefusesIsADeadLetterToo() {
    builder.stream("in", Consumed.with(Serdes.Long(), PARCELS)).to("out");
    start();

    send(GOOD);

    Headers headers = read("dead").get(0).headers();
    assertThat(violationsOf(headers)).isEmpty();
    assertThat(textOf(headers.lastHeader("__streams.errors.message").value()))
        .contains("LongDeserializer");
  }

  @Test
  void anInvalidKeyOfATombstoneIsADeadLetter() {
    builder.stream("in", Consumed.with(PARCELS, PARCELS)).to("out");
    start();

    send(null);

    TestRecord<byte[], byte[]> letter = read("dead").get(0);
    assertThat(letter.key()).isEqualTo(KEY);
    assertThat(letter.value()).isNull();
  }

  @Test
  void theDefaultSerdeTakesItsTypeFromTheProperties() {
    properties.put(StreamsConfig.DEFAULT_KEY_SERDE_CLASS_CONFIG, Serdes.ByteArraySerde.class);
    properties.put(StreamsConfig.DEFAULT_VALUE_SERDE_CLASS_CONFIG, TrueshapeSerde.class);
    properties.put(TrueshapeConfig.VALUE_TYPE, Parcel.class.getName());
    builder.stream("in").to("out");
    start();

    send(GOOD);
    send(BAD);

    assertThat(read("out")).hasSize(1);
    assertThat(read("dead")).hasSize(1);
  }

  @Test
  void kafkasOwnHandlerWorksToo() {
    properties.put(
        StreamsConfig.DESERIALIZATION_EXCEPTION_HANDLER_CLASS_CONFIG,
        LogAndContinueExceptionHandler.class);
    copy(Way.DESERIALIZING, PARCELS);

    send(BAD);
    send(GOOD);

    assertThat(read("out")).hasSize(1);
    Headers headers = read("dead").get(0).headers();
    assertThat(headers.lastHeader(DeadLetters.VIOLATIONS)).isNull();
    assertThat(textOf(headers.lastHeader("__streams.errors.message").value()))
        .contains("to: Value must not be blank");
  }

  @Test
  void aBugInADeserializerStopsTheApplication() {
    builder.stream("in", Consumed.with(Serdes.ByteArray(), new TrueshapeSerde<Parcel>())).to("out");
    start();

    assertThat(causeOfStop(() -> send(GOOD))).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aBugInAProcessorStopsTheApplication() {
    builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS))
        .mapValues(parcel -> 1 / (parcel.grams() - 1))
        .to("out");
    start();

    assertThat(causeOfStop(() -> send(GOOD))).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aRecordWhoseOutputIsInvalidIsADeadLetter() {
    builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS))
        .mapValues(parcel -> new Parcel(parcel.to(), parcel.grams() - 1))
        .to("out", Produced.valueSerde(PARCELS));
    start();

    send(GOOD);
    send(GOOD.replace('1', '2'));

    assertThat(read("out").stream().map(record -> textOf(record.value())).toList())
        .containsExactly(GOOD);
    List<TestRecord<byte[], byte[]>> letters = read("dead");
    assertThat(letters).hasSize(1);
    assertThat(textOf(letters.get(0).value())).isEqualTo(GOOD);
    assertThat(textOf(letters.get(0).headers().lastHeader("__streams.errors.message").value()))
        .isEqualTo("Invalid data for topic out. grams: Value must be greater than 0");
    assertThat(violationsOf(letters.get(0).headers())).hasSize(1);
  }

  @Test
  void aBugInASerializerStopsTheApplication() {
    builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS))
        .to("out", Produced.valueSerde(new TrueshapeSerde<>()));
    start();

    assertThat(causeOfStop(() -> send(GOOD))).isInstanceOf(IllegalStateException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRefusalAfterSomethingWasSentStopsTheApplicationAndSaysWhy(boolean bySerializer) {
    KStream<byte[], Parcel> parcels =
        builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS));
    parcels.to("out");
    KStream<byte[], Parcel> invalid = parcels.mapValues(parcel -> new Parcel("", 1));
    if (bySerializer) {
      invalid.to("other", Produced.valueSerde(PARCELS));
    } else {
      invalid.foreach((key, parcel) -> ParcelValidator.INSTANCE.validate(parcel).orElseThrow());
    }
    start();

    assertThat(Throwables.getStackTraceAsString(causeOfStop(() -> send(GOOD))))
        .contains("Refuse a record before you act on it.");
  }

  @Test
  void aValueThatAStoreRefusesStopsTheApplication() {
    builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS))
        .mapValues(parcel -> new Parcel(parcel.to(), 0))
        .toTable(
            Materialized.<byte[], Parcel>as(Stores.inMemoryKeyValueStore("parcels"))
                .withKeySerde(Serdes.ByteArray())
                .withValueSerde(PARCELS));
    start();

    assertThat(causeOfStop(() -> send(GOOD))).isInstanceOf(InvalidDataException.class);
  }

  @Test
  void aSendThatMaySucceedLaterIsTriedAgain() {
    DeadLetters handler = new DeadLetters();
    handler.configure(DeadLetters.to("dead"));

    ProductionExceptionHandler.Response response =
        handler.handleError(
            null, new ProducerRecord<>("out", KEY, KEY), new NotEnoughReplicasException());

    assertThat(response.result()).isEqualTo(ProductionExceptionHandler.Result.RETRY);
    assertThat(response.deadLetterQueueRecords()).isEmpty();
  }

  @Test
  void aFailureWithNoRecordBehindItStopsTheApplication() {
    builder.stream("in", Consumed.with(Serdes.ByteArray(), PARCELS))
        .process(
            () ->
                new Processor<byte[], Parcel, Void, Void>() {
                  @Override
                  public void init(ProcessorContext<Void, Void> context) {
                    context.schedule(
                        Duration.ofSeconds(1),
                        PunctuationType.WALL_CLOCK_TIME,
                        time -> ParcelValidator.INSTANCE.validateJson(BAD).orElseThrow());
                  }

                  @Override
                  public void process(Record<byte[], Parcel> record) {}
                });
    start();

    assertThat(causeOfStop(() -> driver.advanceWallClockTime(Duration.ofSeconds(2))))
        .isInstanceOf(ValidationException.class);
  }

  @Test
  void withoutATopicNothingStarts() {
    assertThat(assertThrows(ConfigException.class, () -> new DeadLetters().configure(Map.of())))
        .hasMessageThat()
        .contains("errors.dead.letter.queue.topic.name");
  }

  private <T> void copy(Way way, TrueshapeSerde<T> serde) {
    KStream<byte[], T> values =
        way == Way.DESERIALIZING
            ? builder.stream("in", Consumed.with(Serdes.ByteArray(), serde))
            : builder.stream("in", Consumed.with(Serdes.ByteArray(), serde.results()))
                .mapValues(DeadLetters::requireValid);
    values.to("out", Produced.valueSerde(serde));
    start();
  }

  private void start() {
    properties.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
    properties.putIfAbsent(
        StreamsConfig.DEFAULT_VALUE_SERDE_CLASS_CONFIG, Serdes.IntegerSerde.class);
    DeadLetters.to("dead").forEach(properties::putIfAbsent);
    driver = new TopologyTestDriver(builder.build(), properties);
  }

  private TestInputTopic<byte[], byte[]> input() {
    return driver.createInputTopic("in", new ByteArraySerializer(), new ByteArraySerializer());
  }

  private void send(String value) {
    input().pipeInput(KEY, value == null ? null : value.getBytes(UTF_8), TIME);
  }

  private List<TestRecord<byte[], byte[]>> read(String topic) {
    return driver
        .createOutputTopic(topic, new ByteArrayDeserializer(), new ByteArrayDeserializer())
        .readRecordsToList();
  }

  private static Throwable causeOfStop(Executable step) {
    return Throwables.getRootCause(assertThrows(StreamsException.class, step));
  }

  private static List<Object> violationsOf(Headers headers) {
    return Validators.listOf(Validators.any())
        .validateJson(headers.lastHeader(DeadLetters.VIOLATIONS).value())
        .orElseThrow();
  }

  private static int sizeOf(Headers headers) {
    return Stream.of(headers.toArray())
        .mapToInt(header -> header.key().length() + header.value().length)
        .sum();
  }

  private static String textOf(byte[] bytes) {
    return bytes == null ? null : new String(bytes, UTF_8);
  }
}
