package dev.trueshape.kafka;

import dev.trueshape.Violation;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** A key or value that its validator refused. The message has the first few violations. */
public final class InvalidDataException extends SerializationException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<Violation> violations;

  /** What is serialized, as Spring Kafka does to put an exception in a header. */
  private final Excerpt[] excerpts;

  InvalidDataException(String topic, List<Violation> violations) {
    super("Invalid data for topic " + topic + ". " + Excerpt.summaryOf(violations));
    this.violations = violations;
    this.excerpts = Excerpt.listOf(violations).toArray(Excerpt[]::new);
  }

  /**
   * Returns what is wrong. Java's serialization keeps the field, code and message of as many as a
   * dead letter has.
   */
  public List<Violation> violations() {
    return violations != null ? violations : Stream.of(excerpts).map(Excerpt::toViolation).toList();
  }
}
