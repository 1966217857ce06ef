package dev.trueshape.spring;

import dev.trueshape.Validators;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Reports a required body that is empty or null as {@code required}. A converter cannot: it is not
 * called for an empty body, and does not know whether the parameter is optional.
 */
@ControllerAdvice
final class RequiredBodyAdvice extends RequestBodyAdviceAdapter {
  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    RequestBody body = parameter.getParameterAnnotation(RequestBody.class);
    return body != null
        && body.required()
        && !parameter.isOptional()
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
    return handleEmptyBody(body, request, parameter, type, converter);
  }

  @Override
  public @Nullable Object handleEmptyBody(
      @Nullable Object body,
      HttpInputMessage request,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter) {
    boolean ours =
        converter == ValidatingConverter.class || request.getHeaders().getContentType() == null;
    if (body == null && ours) {
      throw new InvalidBodyException(
          HttpStatus.BAD_REQUEST, Validators.string().validate(null).violations());
    }
    return body;
  }
}
