package dev.trueshape.kafka;

import dev.trueshape.Violation;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.SerializationException;

/** A key or value that its validator refused. The message has the first few violations. */
public final class InvalidDataException extends SerializationException {
  private static final long serialVersionUID = 1L;

  private transient List<Violation> violations;

  InvalidDataException(String topic, List<Violation> violations) {
    super("Invalid data for topic " + topic + ". " + Excerpt.summaryOf(violations));
    this.violations = violations;
  }

  /**
   * Returns what is wrong. Java's serialization, by which Spring Kafka puts an exception in a
   * header, keeps the field, code and message of as many as a dead letter has.
   */
  public List<Violation> violations() {
    return violations;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(Excerpt.listOf(violations).toArray(Excerpt[]::new));
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    violations = Stream.of((Excerpt[]) in.readObject()).map(Excerpt::toViolation).toList();
  }
}
