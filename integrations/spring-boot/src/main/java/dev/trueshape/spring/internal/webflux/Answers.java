package dev.trueshape.spring.internal.webflux;

import dev.trueshape.spring.InvalidBodyException;
import dev.trueshape.spring.internal.OwnHandlers;
import dev.trueshape.spring.internal.web.Refusals;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.server.ServerWebExchange;

/** Makes the exception for a refused request, as the controller's own handlers want it. */
final class Answers {
  private final OwnHandlers own;

  Answers(OwnHandlers own) {
    this.own = own;
  }

  /**
   * Returns the exception to signal.
   *
   * @param parameter what was being read, or null outside a controller
   */
  RuntimeException to(
      Supplier<InvalidBodyException> refusal,
      @Nullable MethodParameter parameter,
      @Nullable ServerWebExchange exchange) {
    return inLanguageOf(
        exchange,
        () -> {
          InvalidBodyException made = refusal.get();
          return parameter != null
                  && made.getStatusCode() == HttpStatus.BAD_REQUEST
                  && own.of(parameter.getContainingClass(), WebExchangeBindException.class)
                      == OwnHandlers.Kind.FIELD_ERRORS
              ? new WebExchangeBindException(
                  parameter, Refusals.asFieldErrors(made.violations(), parameter))
              : made;
        });
  }

  /** Messages are worded in the thread's language, which WebFlux leaves to whoever needs it. */
  static <T> T inLanguageOf(@Nullable ServerWebExchange exchange, Supplier<T> work) {
    LocaleContext before = LocaleContextHolder.getLocaleContext();
    LocaleContextHolder.setLocaleContext(exchange == null ? before : exchange.getLocaleContext());
    try {
      return work.get();
    } finally {
      LocaleContextHolder.setLocaleContext(before);
    }
  }
}
