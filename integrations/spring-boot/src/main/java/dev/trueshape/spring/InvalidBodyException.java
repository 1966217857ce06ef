package dev.trueshape.spring;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.trueshape.ValidationException;
import dev.trueshape.Violation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/**
 * A request whose body or parameters failed a validator (400), or whose body is too large (413).
 * {@link #getBody()} is the problem document that is sent unless the application handles this
 * exception itself.
 */
public final class InvalidBodyException extends ErrorResponseException {
  private static final long serialVersionUID = 1L;

  private final ValidationException failure;

  /** Makes the answer to a request, with messages in the language of the current one. */
  public InvalidBodyException(HttpStatus status, List<Violation> violations) {
    this(status, new ValidationException(violations));
  }

  private InvalidBodyException(HttpStatus status, ValidationException failure) {
    super(status, problem(status, failure.violations()), failure);
    this.failure = failure;
  }

  /** Returns everything that is wrong. The path of a parameter's violation starts with its name. */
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
    ProblemDetail problem = new Problem(status);
    problem.setDetail("The request body is " + fault + ".");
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

  /** Has the standard's shape also under a mapper that lacks Spring's mix-in. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  private static final class Problem extends ProblemDetail {
    private static final long serialVersionUID = 1L;

    Problem(HttpStatus status) {
      super(status.value());
    }

    @Override
    @JsonAnyGetter
    public @Nullable Map<String, Object> getProperties() {
      return super.getProperties();
    }
  }
}
