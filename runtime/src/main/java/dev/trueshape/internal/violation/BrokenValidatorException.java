package dev.trueshape.internal.violation;

import org.jspecify.annotations.Nullable;

/**
 * A {@code ConstraintValidator} threw, or could not be made. That says nothing of the data, so it
 * is the one exception that passes through a call to the user.
 */
public final class BrokenValidatorException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** No library wraps an exception this often, and a chain of causes may be a circle. */
  private static final int MAX_WRAPPERS = 8;

  /** Takes a message that names the class. */
  public BrokenValidatorException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /**
   * Throws such an exception again, also out of those that a bridge's library has put around it.
   */
  static void passOn(Throwable thrown) {
    Throwable cause = thrown;
    for (int i = 0; cause != null && i < MAX_WRAPPERS; i++, cause = cause.getCause()) {
      if (cause instanceof BrokenValidatorException broken) {
        throw broken;
      }
    }
  }
}
