package dev.trueshape.boot3;

import dev.trueshape.Violation;
import dev.trueshape.jackson2.TrueshapeModule;
import dev.trueshape.jackson2.ViolationException;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** All that a Spring Boot 3 service needs. docs/jackson.md shows it. */
@RestControllerAdvice
class TrueshapeSetup {
  @Bean
  static TrueshapeModule trueshapeModule() {
    return new TrueshapeModule();
  }

  @ExceptionHandler
  ProblemDetail unreadable(HttpMessageNotReadableException e) {
    ProblemDetail problem = ProblemDetail.forStatus(HttpStatus.BAD_REQUEST);
    if (e.getCause() instanceof ViolationException invalid) {
      problem.setProperty("errors", invalid.violations().stream().map(this::error).toList());
    }
    return problem;
  }

  private Map<String, String> error(Violation each) {
    return Map.of("pointer", each.pointer(), "code", each.code(), "message", each.message());
  }
}
