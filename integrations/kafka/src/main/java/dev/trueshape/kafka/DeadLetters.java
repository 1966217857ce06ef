package dev.trueshape.kafka;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationResult;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.DefaultProductionExceptionHandler;
import org.apache.kafka.streams.errors.DeserializationExceptionHandler;
import org.apache.kafka.streams.errors.ErrorHandlerContext;
import org.apache.kafka.streams.errors.ProcessingExceptionHandler;
import org.apache.kafka.streams.errors.ProductionExceptionHandler;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * Has Kafka Streams send bad records to a topic, and go on. A record is bad if a deserializer
 * throws a {@link SerializationException} for it, a processor throws a {@link ValidationException},
 * or a {@link TrueshapeSerializer} refuses what was made of it. Any other failure stops the
 * application, and so does a bad record that cannot be kept.
 *
 * <p>Streams sends the dead letter, in the transaction if there is one. It has the record's key,
 * value, headers and timestamp, then the headers of Streams' own dead letters but for the stack
 * trace, and last {@link #VIOLATIONS}. What is added is under 16 KiB. A global table cannot send
 * one, and skips the record.
 */
public final class DeadLetters
    implements DeserializationExceptionHandler,
        ProcessingExceptionHandler,
        ProductionExceptionHandler {
  /**
   * The header with the first violations, as a JSON array of objects with a {@code field}, a {@code
   * code} and a {@code message}.
   */
  public static final String VIOLATIONS = "trueshape.violations";

  private static final String TOPIC = StreamsConfig.ERRORS_DEAD_LETTER_QUEUE_TOPIC_NAME_CONFIG;

  /**
   * Is never told the topic. When a send fails, the record's bytes are gone, and Kafka's handler
   * would send a dead letter without them.
   */
  private static final ProductionExceptionHandler WITHOUT_LETTERS =
      new DefaultProductionExceptionHandler();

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
        DeadLetters.class,
        StreamsConfig.PRODUCTION_EXCEPTION_HANDLER_CLASS_CONFIG,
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
    return source.taskId().subtopology() < 0
        ? DeserializationExceptionHandler.Response.resume()
        : DeserializationExceptionHandler.Response.resume(letterFor(source, failure));
  }

  @Override
  public ProcessingExceptionHandler.Response handleError(
      ErrorHandlerContext source, Record<?, ?> record, Exception failure) {
    return failure instanceof ValidationException && canKeep(source, failure)
        ? ProcessingExceptionHandler.Response.resume(letterFor(source, failure))
        : ProcessingExceptionHandler.Response.fail();
  }

  @Override
  @SuppressWarnings("rawtypes") // As Kafka declares it.
  public ProductionExceptionHandler.Response handleSerializationError(
      ErrorHandlerContext source,
      ProducerRecord record,
      Exception failure,
      SerializationExceptionOrigin origin) {
    return failure instanceof InvalidDataException && canKeep(source, failure)
        ? ProductionExceptionHandler.Response.resume(letterFor(source, failure))
        : ProductionExceptionHandler.Response.fail();
  }

  @Override
  public ProductionExceptionHandler.Response handleError(
      ErrorHandlerContext source, ProducerRecord<byte[], byte[]> record, Exception failure) {
    return WITHOUT_LETTERS.handleError(source, record, failure);
  }

  /** Returns whether Streams has the record's bytes. If not, says so in the failure's trace. */
  private static boolean canKeep(ErrorHandlerContext source, Exception failure) {
    if (source.sourceRawKey() != null || source.sourceRawValue() != null) {
      return true;
    }
    failure.addSuppressed(
        new IllegalStateException(
            "There are no bytes to make a dead letter of. Kafka Streams has none in a punctuator,"
                + " and drops a record's once anything is sent for it, also to a store's changelog."
                + " Refuse a record before you act on it."));
    return false;
  }

  private List<ProducerRecord<byte[], byte[]>> letterFor(
      ErrorHandlerContext source, Exception failure) {
    return List.of(DeadLetter.of(topic, source, failure));
  }
}
