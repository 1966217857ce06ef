package dev.trueshape;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries the violations of data that had to be valid. */
public final class ValidationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<Violation> violations;

  /**
   * Makes an exception whose message lists the violations.
   *
   * @throws IllegalArgumentException if there are no violations
   */
  public ValidationException(List<Violation> violations) {
    // A cause is left with its violation: its text may quote the input, and this one is logged.
    super(new ValidationResult.Invalid<>(violations).toString());
    this.violations = List.copyOf(violations);
  }

  /** Returns everything that is wrong. Serialization keeps only the message, and leaves none. */
  public List<Violation> violations() {
    return violations == null ? List.of() : violations;
  }
}
