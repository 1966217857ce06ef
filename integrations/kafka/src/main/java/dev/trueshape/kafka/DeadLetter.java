package dev.trueshape.kafka;

import dev.trueshape.ValidationException;
import dev.trueshape.Violation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.errors.ErrorHandlerContext;

/**
 * The form of a dead letter. Kafka's own builder is internal, and puts no bound on the message and
 * the stack trace that it adds.
 */
final class DeadLetter {
  private DeadLetter() {}

  static ProducerRecord<byte[], byte[]> of(
      String topic, ErrorHandlerContext source, Exception failure) {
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
    add(headers, "message", messageOf(failure));
    add(headers, "topic", source.topic());
    add(headers, "partition", source.partition());
    add(headers, "offset", source.offset());
    headers.add(DeadLetters.VIOLATIONS, Excerpt.jsonOf(Excerpt.listOf(violationsOf(failure))));
    return letter;
  }

  private static String messageOf(Exception failure) {
    if (failure instanceof ValidationException invalid) {
      return Excerpt.summaryOf(invalid.violations());
    }
    // Ours has a bound already.
    String message = String.valueOf(failure.getMessage());
    return failure instanceof InvalidDataException ? message : Excerpt.cut(message);
  }

  private static List<Violation> violationsOf(Exception failure) {
    if (failure instanceof ValidationException invalid) {
      return invalid.violations();
    }
    return failure instanceof InvalidDataException invalid ? invalid.violations() : List.of();
  }

  private static void add(Headers headers, String name, Object value) {
    headers.add("__streams.errors." + name, value.toString().getBytes(StandardCharsets.UTF_8));
  }
}
