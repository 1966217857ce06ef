package dev.trueshape.spring;

import dev.trueshape.jackson.ViolationException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;

/**
 * Deals with a validated value that failed inside an ordinary bean, which Jackson's converter reads
 * and writes. Only that converter's own exceptions count: a violation that is deeper among the
 * causes, as from an HTTP client, is no fault of the request's.
 */
final class NestedViolationResolver implements HandlerExceptionResolver {
  private final HandlerExceptionResolverComposite others = new HandlerExceptionResolverComposite();

  NestedViolationResolver(List<HandlerExceptionResolver> others) {
    this.others.setExceptionResolvers(others);
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception e) {
    if (!(e.getCause() instanceof ViolationException cause)) {
      return null;
    }
    if (e instanceof HttpMessageNotReadableException) {
      // Handlers then meet the same exception, wherever in the body the value stood.
      Exception invalid = new InvalidBodyException(HttpStatus.BAD_REQUEST, cause.violations());
      return others.resolveException(request, response, handler, invalid);
    }
    if (e instanceof HttpMessageNotWritableException unfinished && response.isCommitted()) {
      // Spring would end the response in good order, and the part that was sent would pass for the
      // whole. Left to the container, the exception breaks the connection.
      throw unfinished;
    }
    return null;
  }
}
