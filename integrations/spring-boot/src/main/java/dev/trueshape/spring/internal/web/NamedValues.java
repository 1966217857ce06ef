package dev.trueshape.spring.internal.web;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.spring.internal.HeldValues;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.ValidatedTypes;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;

/** Checks what Spring has made of a path variable, a query parameter, a header or a cookie. */
public final class NamedValues {
  private static final List<Class<? extends Annotation>> ANNOTATIONS =
      List.of(
          PathVariable.class,
          RequestParam.class,
          RequestHeader.class,
          CookieValue.class,
          MatrixVariable.class);

  private NamedValues() {}

  /** Returns the name that a parameter has in the request, or null if it is not of these kinds. */
  public static @Nullable String nameOf(MethodParameter parameter) {
    for (Class<? extends Annotation> type : ANNOTATIONS) {
      Annotation annotation = parameter.getParameterAnnotation(type);
      if (annotation != null) {
        String name = MergedAnnotations.from(annotation).get(type).getString("name");
        return name.isEmpty() ? String.valueOf(parameter.getParameterName()) : name;
      }
    }
    return null;
  }

  /** Throws a {@link ValidationException} for a bad argument. A bean's paths start inside it. */
  public static void check(
      @Nullable Object argument, MethodParameter parameter, ValidationOptions options) {
    List<Violation> violations = new HeldValues(argument).violations(options);
    if (!violations.isEmpty()) {
      throw under(parameter, violations);
    }
  }

  /** Returns the violations behind a failed conversion, or null if it failed for another reason. */
  public static @Nullable ValidationException behind(
      TypeMismatchException failure, MethodParameter parameter, ValidationOptions options) {
    if (!(failure.getMostSpecificCause() instanceof ValidationException first)) {
      return null;
    }
    ResolvableType type = ResolvableType.forMethodParameter(parameter.nestedIfOptional());
    List<Violation> all = List.of();
    if (type.isArray() || Collection.class.isAssignableFrom(type.toClass())) {
      // Spring stops at the first bad item.
      Object given = failure.getValue();
      all =
          ValidatedTypes.validatorOf(SpringTypes.of(type))
              .with(options.withCoercion(true))
              .validate(given instanceof String text ? text.split(",", -1) : given)
              .violations();
    }
    return under(parameter, all.isEmpty() ? first.violations() : all);
  }

  private static ValidationException under(MethodParameter parameter, List<Violation> violations) {
    String name = nameOf(parameter);
    List<String> path = name == null ? List.of() : List.of(name);
    return new ValidationException(violations.stream().map(each -> each.under(path)).toList());
  }

  /** Returns whether the next parameter takes this one's errors. */
  public static boolean hasErrorsAfter(MethodParameter parameter) {
    Class<?>[] types = parameter.getExecutable().getParameterTypes();
    int next = parameter.getParameterIndex() + 1;
    return next < types.length && Errors.class.isAssignableFrom(types[next]);
  }

  /** Returns the parameters of a handler that follow one, so that one answer can name them all. */
  public static List<MethodParameter> after(MethodParameter parameter, @Nullable Object handler) {
    if (!(handler instanceof HandlerMethod method)
        || !List.of(method.getMethodParameters()).contains(parameter)) {
      return List.of();
    }
    List<MethodParameter> all = List.of(method.getMethodParameters());
    List<MethodParameter> later = all.subList(parameter.getParameterIndex() + 1, all.size());
    later.forEach(each -> each.initParameterNameDiscovery(new DefaultParameterNameDiscoverer()));
    return later;
  }
}
