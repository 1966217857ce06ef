package dev.trueshape.spring.internal.mvc;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.spring.internal.HeldValues;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.web.Bodies;
import dev.trueshape.spring.internal.web.Refusals;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Checks a body that a converter read without Trueshape, and reports a required one that is empty
 * or null. A converter cannot: it is not called for an empty body, and does not know the parameter.
 */
@ControllerAdvice
final class RequestGuard extends RequestBodyAdviceAdapter {
  private final ValidationOptions options;
  private final ServerConverters converters;

  RequestGuard(ValidationOptions options, ServerConverters converters) {
    this.options = options;
    this.converters = converters;
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return converters.isUnchecked(converter) || isRequired(parameter);
  }

  private static boolean isRequired(MethodParameter parameter) {
    return Bodies.isRequired(parameter)
        && SpringTypes.isValidated(ResolvableType.forMethodParameter(parameter));
  }

  @Override
  @SuppressWarnings("NullAway") // Spring does pass null here, and takes it back.
  public Object afterBodyRead(
      @Nullable Object body,
      HttpInputMessage request,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    if (converters.isUnchecked(converter)) {
      List<Violation> violations = new HeldValues(body).violations(options);
      if (!violations.isEmpty()) {
        throw Refusals.ofBody(violations);
      }
    }
    return handleEmptyBody(body, request, parameter, type, converter);
  }

  @Override
  public @Nullable Object handleEmptyBody(
      @Nullable Object body,
      HttpInputMessage request,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    if (body == null && isRequired(parameter)) {
      throw Refusals.ofMissingBody();
    }
    return body;
  }
}
