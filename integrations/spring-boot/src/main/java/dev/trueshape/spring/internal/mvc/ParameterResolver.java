package dev.trueshape.spring.internal.mvc;

import static java.util.Objects.requireNonNull;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.web.NamedValues;
import dev.trueshape.spring.internal.web.QueryObjects;
import dev.trueshape.spring.internal.web.Refusals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/** Goes before Spring's resolvers for the arguments that come from the text of a request. */
final class ParameterResolver implements HandlerMethodArgumentResolver {
  private final List<HandlerMethodArgumentResolver> others;
  private final ValidationOptions options;

  ParameterResolver(List<HandlerMethodArgumentResolver> others, ValidationOptions options) {
    this.others = others;
    this.options = options;
  }

  private @Nullable HandlerMethodArgumentResolver springsFor(MethodParameter parameter) {
    return others.stream()
        .filter(each -> each.supportsParameter(parameter))
        .findFirst()
        .orElse(null);
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return (NamedValues.nameOf(parameter) != null
            || springsFor(parameter) instanceof ModelAttributeMethodProcessor)
        && HeldTypes.of(ResolvableType.forMethodParameter(parameter)).isSome();
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    Call call = new Call(requireNonNull(model), request, requireNonNull(binders));
    try {
      return call.resolve(parameter);
    } catch (ValidationException first) {
      List<Violation> violations = new ArrayList<>(first.violations());
      Object handler = call.attribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
      for (MethodParameter later : NamedValues.after(parameter, handler)) {
        violations.addAll(supportsParameter(later) ? call.violationsOf(later) : List.of());
      }
      throw Refusals.ofParameters(violations);
    }
  }

  private final class Call {
    private final ModelAndViewContainer model;
    private final NativeWebRequest request;
    private final WebDataBinderFactory binders;

    Call(ModelAndViewContainer model, NativeWebRequest request, WebDataBinderFactory binders) {
      this.model = model;
      this.request = request;
      this.binders = binders;
    }

    List<Violation> violationsOf(MethodParameter parameter) {
      try {
        resolve(parameter);
        return List.of();
      } catch (Exception e) {
        return e instanceof ValidationException ours ? ours.violations() : List.of();
      }
    }

    /** Returns an argument, or throws a {@link ValidationException}. */
    @Nullable Object resolve(MethodParameter parameter) throws Exception {
      if (NamedValues.nameOf(parameter) == null
          && QueryObjects.isQueryObject(parameter.nestedIfOptional().getNestedParameterType())
          && !isAtHand(parameter)) {
        return readQueryObject(parameter);
      }
      try {
        Object argument =
            requireNonNull(springsFor(parameter))
                .resolveArgument(parameter, model, request, binders);
        NamedValues.check(argument, parameter, options);
        return argument;
      } catch (TypeMismatchException e) {
        ValidationException ours = NamedValues.behind(e, parameter, options);
        throw ours == null ? e : ours;
      }
    }

    /**
     * Returns whether the model has the object, or a converter makes it of one value, as of an id.
     */
    private boolean isAtHand(MethodParameter parameter) throws Exception {
      String name = Refusals.objectNameOf(parameter);
      if (model.containsAttribute(name)) {
        return true;
      }
      ConversionService converters =
          binders.createBinder(request, null, name).getConversionService();
      return (request.getParameter(name) != null || pathVariableOrHeader(name) != null)
          && converters != null
          && converters.canConvert(String.class, parameter.getParameterType());
    }

    private @Nullable Object readQueryObject(MethodParameter parameter) throws Exception {
      String name = Refusals.objectNameOf(parameter);
      ResolvableType type = ResolvableType.forMethodParameter(parameter.nestedIfOptional());
      Map<String, List<String>> given = new LinkedHashMap<>();
      request.getParameterMap().forEach((key, values) -> given.put(key, List.of(values)));
      QueryObjects.Bound bound =
          new QueryObjects(options, binders.createBinder(request, null, name))
              .bind(
                  parameter,
                  type,
                  given,
                  this::pathVariableOrHeader,
                  value -> binders.createBinder(request, value, name, type));
      if (bound.errors().hasErrors() && !NamedValues.hasErrorsAfter(parameter)) {
        throw new MethodArgumentNotValidException(parameter, bound.errors());
      }
      model.addAttribute(name, bound.value());
      model.addAttribute(BindingResult.MODEL_KEY_PREFIX + name, bound.errors());
      return bound.argumentFor(parameter);
    }

    private @Nullable List<String> pathVariableOrHeader(String name) {
      String[] header = request.getHeaderValues(name);
      return QueryObjects.variableOrHeader(
          name,
          attribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE),
          header == null ? null : List.of(header));
    }

    @Nullable Object attribute(String name) {
      return request.getAttribute(name, RequestAttributes.SCOPE_REQUEST);
    }
  }
}
