package dev.trueshape.spring.internal.mvc;

import dev.trueshape.jackson.ViolationException;
import dev.trueshape.spring.InvalidBodyException;
import dev.trueshape.spring.internal.OwnHandlers;
import dev.trueshape.spring.internal.web.Refusals;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Brings a refused request to the handler that is meant for it. */
final class RefusalResolver implements HandlerExceptionResolver {
  private final HandlerExceptionResolverComposite others = new HandlerExceptionResolverComposite();
  private final HttpMessageConverter<Object> problems = new JacksonJsonHttpMessageConverter();
  private final OwnHandlers own;
  private final MessageSource messages;

  RefusalResolver(List<HandlerExceptionResolver> others, OwnHandlers own, MessageSource messages) {
    this.others.setExceptionResolvers(others);
    this.own = own;
    this.messages = messages;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception e) {
    if (e instanceof InvalidBodyException refusal) {
      return resolve(request, response, handler, refusal);
    }
    // Only a converter's own exceptions count: a violation that is deeper among the causes, as from
    // an HTTP client, is no fault of the request's.
    if (e instanceof HttpMessageNotReadableException
        && e.getCause() instanceof ViolationException cause) {
      return resolve(request, response, handler, Refusals.ofBody(cause.violations()));
    } else if (e instanceof HttpMessageNotWritableException unfinished
        && e.getCause() instanceof ViolationException
        && response.isCommitted()) {
      // Spring would end the response in good order, and the part that was sent would pass for the
      // whole. Left to the container, the exception breaks the connection.
      throw unfinished;
    }
    return null;
  }

  private @Nullable ModelAndView resolve(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      InvalidBodyException refusal) {
    Class<?> controller =
        handler instanceof HandlerMethod method ? method.getBeanType() : Object.class;
    OwnHandlers.Kind kind = own.of(controller, MethodArgumentNotValidException.class);
    if (kind == OwnHandlers.Kind.FIELD_ERRORS
        && refusal.getStatusCode() == HttpStatus.BAD_REQUEST
        && handler instanceof HandlerMethod method) {
      MethodParameter parameter = Refusals.parameterToBlame(method);
      Exception failure =
          new MethodArgumentNotValidException(
              parameter, Refusals.asFieldErrors(refusal.violations(), parameter));
      return others.resolveException(request, response, handler, failure);
    } else if (kind == OwnHandlers.Kind.REFUSALS) {
      return others.resolveException(request, response, handler, refusal);
    }
    try {
      return resolveUnlessServerError(request, response, handler, refusal);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A catch-all may know what to do with a refusal. If it blames the server, it does not. */
  private ModelAndView resolveUnlessServerError(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      InvalidBodyException refusal)
      throws IOException {
    HeldBackResponse trial = new HeldBackResponse(response);
    ModelAndView answer = others.resolveException(request, trial, handler, refusal);
    if (answer != null && !trial.isServerError(answer)) {
      trial.copyBodyToResponse();
      return answer;
    }
    response.setStatus(refusal.getStatusCode().value());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    problems.write(
        refusal.updateAndGetBody(messages, LocaleContextHolder.getLocale()),
        MediaType.APPLICATION_PROBLEM_JSON,
        new ServletServerHttpResponse(response));
    return new ModelAndView();
  }

  /** Sends nothing until it is known to be no server error. */
  private static final class HeldBackResponse extends ContentCachingResponseWrapper {
    HeldBackResponse(HttpServletResponse response) {
      super(response);
    }

    boolean isServerError(ModelAndView answer) {
      return answer.getStatus() == null
          ? getStatus() >= 500
          : answer.getStatus().is5xxServerError();
    }

    @Override
    public void sendError(int status) throws IOException {
      sendError(status, "");
    }

    @Override
    public void sendError(int status, String message) throws IOException {
      if (status >= 500) {
        setStatus(status);
      } else {
        super.sendError(status, message);
      }
    }
  }
}
