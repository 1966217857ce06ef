package dev.trueshape;

import dev.trueshape.internal.message.Messages;
import dev.trueshape.internal.message.PathText;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with the data. Neither its message nor its params repeat the offending
 * value, which may be a secret.
 */
public final class Violation {
  private static final Step[] ROOT = {};

  // The path is these steps, then the prefix, and then the steps of the raw violation.
  private final Step[] above;
  private final String prefix;
  private final RawViolation raw;

  private Violation(Step[] above, String prefix, RawViolation raw) {
    this.above = above;
    this.prefix = prefix;
    this.raw = raw;
  }

  static List<Violation> listOf(List<RawViolation> raws, String prefix) {
    Violation[] violations = new Violation[raws.size()];
    for (int i = 0; i < violations.length; i++) {
      violations[i] = new Violation(ROOT, prefix, raws.get(i));
    }
    return List.of(violations);
  }

  /** Returns a violation of one's own, whose message is literal text in every language. */
  public static Violation of(String field, String code, String message) {
    RawViolation raw =
        RawViolation.of("check")
            .withCode(Objects.requireNonNull(code))
            .withText(Objects.requireNonNull(message));
    return new Violation(ROOT, Objects.requireNonNull(field), raw);
  }

  /**
   * Returns the path for people, such as {@code lines[2].quantity}; empty at the root. A key that
   * is not just letters, digits, {@code _} and {@code -} is quoted, escaped and cut to 64
   * characters, so that it is safe to log.
   */
  public String field() {
    return PathText.field(above, prefix, raw.path());
  }

  /**
   * Returns the path as an RFC 6901 pointer, such as {@code /lines/2/quantity}, with keys whole.
   */
  public String pointer() {
    return PathText.pointer(above, prefix, raw.path());
  }

  /**
   * Returns what kind of violation this is, such as {@code required}. Later releases may add codes.
   */
  public String code() {
    return raw.code();
  }

  /**
   * Returns the facts that the message is made from, such as {@code min}. The map is unmodifiable.
   */
  public Map<String, Object> params() {
    return raw.params();
  }

  /** Returns the message from the base bundles, whatever the JVM's default locale is. */
  public String message() {
    return message(Locale.ROOT);
  }

  /** Returns the message in a language, or as {@link #message()} where there is no translation. */
  public String message(Locale locale) {
    return Messages.render(raw, locale);
  }

  /**
   * Returns what a rule, a constructor, a stream or a collection threw. Its text may quote input.
   */
  public Optional<Throwable> cause() {
    return Optional.ofNullable(raw.cause());
  }

  /**
   * Returns this violation as it is in a larger document, where the validated value stands at a
   * path.
   *
   * @param path from the root: an {@code Integer} for each index, and a {@code String} for each key
   * @throws IllegalArgumentException if a step is neither
   */
  public Violation under(List<?> path) {
    Step[] steps = new Step[path.size() + above.length];
    int size = 0;
    for (Object name : path) {
      if (!(name instanceof Integer || name instanceof String)) {
        throw new IllegalArgumentException("A step must be an Integer or a String");
      }
      steps[size++] = new Step(name, 0, 0);
    }
    System.arraycopy(above, 0, steps, size, above.length);
    return new Violation(steps, prefix, raw);
  }

  /** Returns this with all of its path, for a larger value to report. */
  RawViolation toRaw() {
    Step[] named = PathText.stepsOf(prefix);
    return raw.at(Step.join(Step.join(above, named), raw.path()));
  }

  Violation withParam(String name, Object value) {
    return new Violation(above, prefix, raw.withParam(name, value));
  }

  /** Returns whether another violation has the same path, code, params and message. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Violation that
        && code().equals(that.code())
        && pointer().equals(that.pointer())
        && field().equals(that.field())
        && params().equals(that.params())
        && message().equals(that.message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(code(), pointer(), params());
  }

  /** Returns the field and the message, as in {@code name: Value must not be blank}. */
  @Override
  public String toString() {
    String field = field();
    return field.isEmpty() ? message() : field + ": " + message();
  }
}
