package dev.trueshape.spring.internal;

import dev.trueshape.ValidationException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.NestedRuntimeException;
import org.springframework.http.MediaType;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BindException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMappingInfo;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** Finds out what the application's own exception handlers would make of a refused request. */
public final class OwnHandlers {
  private static final Set<Class<?>> CATCH_ALL =
      Set.of(
          Throwable.class, Exception.class, RuntimeException.class, NestedRuntimeException.class);

  /** What a handler is there for. Of those that apply, the first in this order counts. */
  public enum Kind {
    /** Our exception, or a close supertype. */
    REFUSALS,
    /** Spring's exception for a failed {@code @Valid}. */
    FIELD_ERRORS,
    /** Spring's base class of advices, which sends the problem document as it is. */
    PROBLEM_DETAILS,
    CATCH_ALL,
    NONE
  }

  /** Marks the advice that is ours. */
  public interface Fallback {}

  private final ApplicationContext context;
  private final Class<? extends Exception> refusal;
  private final Map<Class<?>, Kind> ofController = new ConcurrentHashMap<>();

  public OwnHandlers(ApplicationContext context, Class<? extends Exception> refusal) {
    this.context = context;
    this.refusal = refusal;
  }

  /**
   * Returns what awaits the exceptions of a controller.
   *
   * @param validationFailure the exception that this web stack throws for a failed {@code @Valid}
   */
  public Kind of(Class<?> controller, Class<? extends Exception> validationFailure) {
    return ofController.computeIfAbsent(
        controller,
        type ->
            Stream.concat(
                    Stream.of(type),
                    ControllerAdviceBean.findAnnotatedBeans(context).stream()
                        .filter(advice -> advice.isApplicableToBeanType(type))
                        .map(ControllerAdviceBean::getBeanType))
                .map(each -> kindOf(each, validationFailure))
                .min(Comparator.naturalOrder())
                .orElseThrow());
  }

  public boolean someAdviceAsksForRefusals() {
    return Arrays.stream(context.getBeanNamesForAnnotation(ControllerAdvice.class))
        .anyMatch(name -> kindOf(context.getType(name), BindException.class) == Kind.REFUSALS);
  }

  private Kind kindOf(@Nullable Class<?> type, Class<? extends Exception> validationFailure) {
    if (type == null || Fallback.class.isAssignableFrom(type)) {
      return Kind.NONE;
    }
    ExceptionHandlerMethodResolver handlers = new ExceptionHandlerMethodResolver(type);
    Method ours = closeHandler(handlers, refusal);
    Method springs = closeHandler(handlers, validationFailure);
    if ((ours != null && isUsers(ours, type, "handleErrorResponseException"))
        || closeHandler(handlers, ValidationException.class) != null) {
      return Kind.REFUSALS;
    } else if (springs != null
        && isUsers(
            springs, type, "handleMethodArgumentNotValid", "handleWebExchangeBindException")) {
      return Kind.FIELD_ERRORS;
    } else if (ours != null) {
      return Kind.PROBLEM_DETAILS;
    }
    return handlers.resolveMethodByExceptionType(refusal) == null ? Kind.NONE : Kind.CATCH_ALL;
  }

  private static @Nullable Method closeHandler(
      ExceptionHandlerMethodResolver handlers, Class<? extends Exception> thrown) {
    ExceptionHandlerMappingInfo mapping =
        handlers.resolveExceptionMappingByExceptionType(thrown, MediaType.ALL);
    return mapping != null
            && mapping.getExceptionTypes().stream()
                .anyMatch(each -> each.isAssignableFrom(thrown) && !CATCH_ALL.contains(each))
        ? mapping.getHandlerMethod()
        : null;
  }

  /** Spring's base class has one handler for all, which calls a method that can be overridden. */
  private static boolean isUsers(Method handler, Class<?> advice, String... overridable) {
    return !isSprings(handler)
        || Arrays.stream(ReflectionUtils.getAllDeclaredMethods(advice))
            .anyMatch(each -> !isSprings(each) && List.of(overridable).contains(each.getName()));
  }

  private static boolean isSprings(Method method) {
    return method.getDeclaringClass().getName().startsWith("org.springframework.");
  }
}
