package dev.trueshape.spring;

import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/**
 * Sends the problem document. It has the lowest precedence, and auto-configured beans are the last
 * among equals, so any handler of the application's comes first.
 */
@ControllerAdvice
final class ProblemAdvice {
  private final MessageSource messages;

  ProblemAdvice(MessageSource messages) {
    this.messages = messages;
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetail> handle(InvalidBodyException e) {
    return ResponseEntity.status(e.getStatusCode())
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(e.updateAndGetBody(messages, LocaleContextHolder.getLocale()));
  }
}
