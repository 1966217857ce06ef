package dev.trueshape.spring.internal.mvc;

import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.internal.web.ForeignWrites;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Checks a body that a converter is to write without Trueshape. For our own converter, it runs the
 * advices that ask for Jackson's by its very class, and so would pass a subclass over.
 */
@ControllerAdvice
final class ResponseGuard implements ResponseBodyAdvice<Object> {
  private static final Class<JacksonJsonHttpMessageConverter> JACKSONS =
      JacksonJsonHttpMessageConverter.class;

  private final ValidationOptions options;
  private final ServerConverters converters;
  private final SingletonSupplier<List<ControllerAdviceBean>> advices;

  ResponseGuard(
      ValidationOptions options, ServerConverters converters, ApplicationContext context) {
    this.options = options;
    this.converters = converters;
    this.advices =
        SingletonSupplier.of(
            () ->
                ControllerAdviceBean.findAnnotatedBeans(context).stream()
                    .filter(ResponseGuard::isOfResponses)
                    .toList());
  }

  private static boolean isOfResponses(ControllerAdviceBean advice) {
    Class<?> type = advice.getBeanType();
    return type != null && ResponseBodyAdvice.class.isAssignableFrom(type);
  }

  @Override
  public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> by) {
    return by == ValidatingConverter.class || converters.isUnchecked(by);
  }

  @Override
  @SuppressWarnings("unchecked") // Spring makes the same cast.
  public @Nullable Object beforeBodyWrite(
      @Nullable Object body,
      MethodParameter returned,
      MediaType type,
      Class<? extends HttpMessageConverter<?>> by,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    if (by != ValidatingConverter.class) {
      ForeignWrites.check(body, options);
      return body;
    }
    Object advised = body;
    for (ControllerAdviceBean bean : advices.obtain()) {
      if (bean.isApplicableToBeanType(returned.getContainingClass())) {
        ResponseBodyAdvice<Object> advice = (ResponseBodyAdvice<Object>) bean.resolveBean();
        if (!advice.supports(returned, by) && advice.supports(returned, JACKSONS)) {
          advised = advice.beforeBodyWrite(advised, returned, type, JACKSONS, request, response);
        }
      }
    }
    return advised;
  }
}
