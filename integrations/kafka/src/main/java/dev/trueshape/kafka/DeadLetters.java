package dev.trueshape.kafka;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationResult;
import dev.trueshape.Violation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.DeserializationExceptionHandler;
import org.apache.kafka.streams.errors.ErrorHandlerContext;
import org.apache.kafka.streams.errors.ProcessingExceptionHandler;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * Has Kafka Streams send bad records to a topic, and go on. A record is bad if a deserializer
 * throws a {@link SerializationException} for it, or a processor a {@link ValidationException}. Any
 * other failure is the program's, and stops it.
 *
 * <p>Streams sends the dead letter, in the transaction if there is one. It has the record's key,
 * value, headers and timestamp, then the headers of Streams' own dead letters but for the stack
 * trace, and last {@link #VIOLATIONS}. What is added is under 16 KiB. A global table cannot send
 * one, and skips the record.
 */
public final class DeadLetters
    implements DeserializationExceptionHandler, ProcessingExceptionHandler {
  /**
   * The header with the first violations, as a JSON array of objects with a {@code field}, a {@code
   * code} and a {@code message}.
   */
  public static final String VIOLATIONS = "trueshape.violations";

  private static final String TOPIC = StreamsConfig.ERRORS_DEAD_LETTER_QUEUE_TOPIC_NAME_CONFIG;

  private String topic = "";

  /** For Kafka Streams, which then calls {@link #configure}. */
  public DeadLetters() {}

  /** Returns the properties to add to those of a Streams application. */
  public static Map<String, Object> to(String topic) {
    return Map.of(
        TOPIC,
        topic,
        StreamsConfig.DESERIALIZATION_EXCEPTION_HANDLER_CLASS_CONFIG,
        DeadLetters.class,
        StreamsConfig.PROCESSING_EXCEPTION_HANDLER_CLASS_CONFIG,
        DeadLetters.class);
  }

  /**
   * For {@code mapValues} on a stream of {@linkplain TrueshapeSerde#results results}: returns the
   * value, or null for a tombstone.
   *
   * @throws ValidationException for an invalid result, which makes its record a dead letter
   */
  public static <T> @Nullable T requireValid(@Nullable ValidationResult<T> result) {
    return result == null ? null : result.orElseThrow();
  }

  @Override
  public void configure(Map<String, ?> properties) {
    if (!(properties.get(TOPIC) instanceof String name) || name.isBlank()) {
      throw new ConfigException("Set " + TOPIC + ", or bad records would be lost");
    }
    topic = name.strip();
  }

  @Override
  public DeserializationExceptionHandler.Response handleError(
      ErrorHandlerContext source, ConsumerRecord<byte[], byte[]> record, Exception failure) {
    if (!(failure instanceof SerializationException)) {
      return DeserializationExceptionHandler.Response.fail();
    }
    // A global table's task has a negative id, and no producer: a dead letter would crash it.
    if (source.taskId().subtopology() < 0) {
      return DeserializationExceptionHandler.Response.resume();
    }
    List<Violation> violations =
        failure instanceof InvalidDataException ours ? ours.violations() : List.of();
    return DeserializationExceptionHandler.Response.resume(
        List.of(letterOf(source, failure, violations)));
  }

  @Override
  public ProcessingExceptionHandler.Response handleError(
      ErrorHandlerContext source, Record<?, ?> record, Exception failure) {
    // What a punctuator or a cache forwards may have no record behind it, and so none to keep.
    boolean hasSource = source.sourceRawKey() != null || source.sourceRawValue() != null;
    return failure instanceof ValidationException invalid && hasSource
        ? ProcessingExceptionHandler.Response.resume(
            List.of(letterOf(source, failure, invalid.violations())))
        : ProcessingExceptionHandler.Response.fail();
  }

  private ProducerRecord<byte[], byte[]> letterOf(
      ErrorHandlerContext source, Exception failure, List<Violation> violations) {
    ProducerRecord<byte[], byte[]> letter =
        new ProducerRecord<>(
            topic,
            null,
            source.timestamp() < 0 ? null : source.timestamp(),
            source.sourceRawKey(),
            source.sourceRawValue(),
            List.of(source.headers().toArray()));
    Headers headers = letter.headers();
    add(headers, "exception", failure.getClass().getName());
    add(
        headers,
        "message",
        violations.isEmpty()
            ? Excerpt.cut(String.valueOf(failure.getMessage()))
            : Excerpt.summaryOf(violations));
    add(headers, "topic", source.topic());
    add(headers, "partition", source.partition());
    add(headers, "offset", source.offset());
    headers.add(VIOLATIONS, Excerpt.jsonOf(Excerpt.listOf(violations)));
    return letter;
  }

  private static void add(Headers headers, String name, Object value) {
    headers.add("__streams.errors." + name, value.toString().getBytes(StandardCharsets.UTF_8));
  }
}
