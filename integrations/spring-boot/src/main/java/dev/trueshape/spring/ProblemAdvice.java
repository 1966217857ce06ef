package dev.trueshape.spring;

import dev.trueshape.spring.internal.OwnHandlers;
import java.util.Locale;
import org.springframework.context.MessageSource;
import org.springframework.core.Ordered;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/**
 * Sends the problem document. Auto-configured beans are the last among equals, so with the lowest
 * precedence any handler of the application's comes first.
 */
@ControllerAdvice
final class ProblemAdvice implements Ordered, OwnHandlers.Fallback {
  private final MessageSource messages;
  private final int order;

  ProblemAdvice(MessageSource messages, int order) {
    this.messages = messages;
    this.order = order;
  }

  @ExceptionHandler
  ResponseEntity<ProblemDetail> handle(InvalidBodyException e, Locale locale) {
    return ResponseEntity.status(e.getStatusCode())
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(e.updateAndGetBody(messages, locale));
  }

  @Override
  public int getOrder() {
    return order;
  }
}
