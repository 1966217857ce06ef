package dev.trueshape.spring.internal.web;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.spring.internal.HeldValues;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.server.ResponseStatusException;

/** Stands before a library that writes a response and knows nothing of validators. */
public final class ForeignWrites {
  private ForeignWrites() {}

  /** Refuses a value of which that library would show too much, or which is not valid. */
  public static void check(@Nullable Object value, ValidationOptions options) {
    HeldValues held = new HeldValues(value);
    if (!options.hiddenComponents() && held.hasUnwrittenComponents()) {
      throw new ResponseStatusException(
          HttpStatus.NOT_ACCEPTABLE, "This response is not available in the media type asked for.");
    }
    List<Violation> violations = options.checkedWrites() ? held.violations(options) : List.of();
    if (!violations.isEmpty()) {
      throw invalid(new ValidationException(violations));
    }
  }

  /** As the cause, the exception would reach a handler that takes it for the client's fault. */
  public static HttpMessageNotWritableException invalid(ValidationException e) {
    return new HttpMessageNotWritableException(
        "The response is not valid: " + e.getMessage(), e.violations().get(0).cause().orElse(null));
  }
}
