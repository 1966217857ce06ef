package dev.trueshape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * A typed value, or everything that is wrong with the data.
 *
 * @param <T> the type of a valid value
 */
public sealed interface ValidationResult<T> {
  /** Returns whether the data is valid. */
  default boolean ok() {
    return this instanceof Valid;
  }

  /** Returns what is wrong, which is nothing for valid data. The list is unmodifiable. */
  List<Violation> violations();

  /**
   * Returns the value.
   *
   * @throws ValidationException with the violations, if the data is invalid
   */
  default T orElseThrow() {
    if (this instanceof Valid<T> valid) {
      return valid.value();
    }
    throw new ValidationException(violations());
  }

  /** Returns the value, or another if the data is invalid. */
  default T orElse(T other) {
    return this instanceof Valid<T> valid ? valid.value() : other;
  }

  /** Returns the value, or nothing if the data is invalid or is a valid null. */
  default Optional<T> toOptional() {
    return this instanceof Valid<T> valid ? Optional.ofNullable(valid.value()) : Optional.empty();
  }

  /** Returns the result of a function of the value, or the same violations. */
  default <U> ValidationResult<U> map(Function<? super T, ? extends U> function) {
    return this instanceof Valid<T> valid
        ? new Valid<>(function.apply(valid.value()))
        : new Invalid<>(violations());
  }

  /** Returns the result of a further validation of the value, or the same violations. */
  default <U> ValidationResult<U> flatMap(Function<? super T, ValidationResult<U>> function) {
    return this instanceof Valid<T> valid
        ? Objects.requireNonNull(function.apply(valid.value()))
        : new Invalid<>(violations());
  }

  /**
   * The result of valid data.
   *
   * @param value the typed value, which is null only where a validator accepts null
   * @param <T> the type of the value
   */
  record Valid<T>(T value) implements ValidationResult<T> {
    @Override
    public List<Violation> violations() {
      return List.of();
    }
  }

  /**
   * The result of invalid data.
   *
   * @param violations everything that is wrong; never empty
   * @param <T> the type that a valid value would have had
   */
  record Invalid<T>(List<Violation> violations) implements ValidationResult<T> {
    /**
     * Copies the violations.
     *
     * @throws IllegalArgumentException if there are none
     */
    public Invalid {
      violations = List.copyOf(violations);
      if (violations.isEmpty()) {
        throw new IllegalArgumentException("An invalid result needs a violation");
      }
    }

    /** Returns the field of the first violation. */
    public String field() {
      return violations.get(0).field();
    }

    /** Returns the message of the first violation. */
    public String message() {
      return violations.get(0).message();
    }

    /** Returns the messages of each field, in order, as a form shows them. */
    public Map<String, List<String>> byField() {
      Map<String, List<String>> fields = new LinkedHashMap<>();
      for (Violation violation : violations) {
        List<String> messages = new ArrayList<>(fields.getOrDefault(violation.field(), List.of()));
        messages.add(violation.message());
        fields.put(violation.field(), List.copyOf(messages));
      }
      return Collections.unmodifiableMap(fields);
    }

    /** Returns one line for each violation. */
    @Override
    public String toString() {
      StringJoiner lines = new StringJoiner("\n");
      for (Violation violation : violations) {
        lines.add(violation.toString());
      }
      return lines.toString();
    }
  }
}
