package dev.trueshape.spring;

import dev.trueshape.ValidationException;
import dev.trueshape.Violation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/**
 * A request whose body failed its validator (400) or is too large (413). {@link #getBody()} is the
 * problem document that is sent unless the application handles this exception itself.
 */
public final class InvalidBodyException extends ErrorResponseException {
  private static final long serialVersionUID = 1L;

  private final ValidationException failure;

  InvalidBodyException(HttpStatus status, List<Violation> violations) {
    this(status, new ValidationException(violations));
  }

  private InvalidBodyException(HttpStatus status, ValidationException failure) {
    super(status, problem(status, failure.violations()), failure);
    this.failure = failure;
  }

  /** Returns everything that is wrong with the body. */
  public List<Violation> violations() {
    return failure.violations();
  }

  /** Returns the status and the violations. Unlike pointers, their fields are safe to log. */
  @Override
  public String getMessage() {
    return getStatusCode() + ": " + failure.getMessage();
  }

  private static ProblemDetail problem(HttpStatus status, List<Violation> violations) {
    Locale locale = LocaleContextHolder.getLocale();
    String fault = status == HttpStatus.CONTENT_TOO_LARGE ? "too large" : "not valid";
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(status, "The request body is " + fault + ".");
    problem.setProperty("errors", violations.stream().map(each -> error(each, locale)).toList());
    return problem;
  }

  /** A map, because the application's naming strategy would rename a record's components. */
  private static Map<String, String> error(Violation violation, Locale locale) {
    Map<String, String> error = new LinkedHashMap<>();
    error.put("pointer", violation.pointer());
    error.put("code", violation.code());
    error.put("message", violation.message(locale));
    return error;
  }
}
