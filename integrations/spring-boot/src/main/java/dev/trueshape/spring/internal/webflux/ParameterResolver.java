package dev.trueshape.spring.internal.webflux;

import static java.util.Objects.requireNonNull;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.web.NamedValues;
import dev.trueshape.spring.internal.web.QueryObjects;
import dev.trueshape.spring.internal.web.Refusals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelAttributeMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Goes before Spring's resolvers for the arguments that come from the text of a request. */
final class ParameterResolver implements HandlerMethodArgumentResolver {
  private final List<HandlerMethodArgumentResolver> others;
  private final ValidationOptions options;
  private final Answers answers;

  ParameterResolver(
      List<HandlerMethodArgumentResolver> others, ValidationOptions options, Answers answers) {
    this.others = others;
    this.options = options;
    this.answers = answers;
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
            || springsFor(parameter) instanceof ModelAttributeMethodArgumentResolver)
        && HeldTypes.of(ResolvableType.forMethodParameter(parameter)).isSome();
  }

  @Override
  public Mono<Object> resolveArgument(
      MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
    Object handler = exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
    Mono<Object> argument =
        resolve(parameter, context, exchange)
            .onErrorResume(
                ValidationException.class,
                first ->
                    Flux.fromIterable(NamedValues.after(parameter, handler))
                        .filter(this::supportsParameter)
                        .concatMap(later -> violationsOf(resolve(later, context, exchange)))
                        .startWith(first.violations())
                        .collectList()
                        .flatMap(
                            all ->
                                Mono.error(
                                    answers.to(
                                        () -> Refusals.ofParameters(all), parameter, exchange))));
    return parameter.getParameterType() == Mono.class ? Mono.just(argument) : argument;
  }

  private static Flux<Violation> violationsOf(Mono<Object> argument) {
    return argument
        .thenMany(Flux.<Violation>empty())
        .onErrorResume(
            e ->
                Flux.fromIterable(
                    e instanceof ValidationException ours ? ours.violations() : List.of()));
  }

  /** Gives the value of an argument, out of its {@code Mono}, or a {@link ValidationException}. */
  private Mono<Object> resolve(
      MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
    boolean wrapped = parameter.getParameterType() == Mono.class;
    MethodParameter inner = wrapped ? parameter.nested() : parameter.nestedIfOptional();
    if (NamedValues.nameOf(parameter) == null
        && QueryObjects.isQueryObject(inner.getNestedParameterType())
        && !context.getModel().containsAttribute(Refusals.objectNameOf(parameter))) {
      return readQueryObject(
          parameter, ResolvableType.forMethodParameter(inner), context, exchange);
    }
    return requireNonNull(springsFor(parameter))
        .resolveArgument(parameter, context, exchange)
        .<Object>flatMap(argument -> wrapped ? (Mono<?>) argument : Mono.just(argument))
        .onErrorMap(
            e ->
                e.getCause() instanceof TypeMismatchException mismatch
                    ? Objects.<Throwable>requireNonNullElse(
                        NamedValues.behind(mismatch, parameter, options), e)
                    : e)
        .doOnNext(argument -> NamedValues.check(argument, parameter, options));
  }

  private Mono<Object> readQueryObject(
      MethodParameter parameter,
      ResolvableType type,
      BindingContext context,
      ServerWebExchange exchange) {
    String name = Refusals.objectNameOf(parameter);
    // The parameter that takes the errors looks for them before the form has been read.
    Sinks.One<BindingResult> errors = Sinks.one();
    String errorsKey = BindingResult.MODEL_KEY_PREFIX + name;
    context.getModel().addAttribute(errorsKey, errors.asMono());
    return WebExchangeDataBinder.extractValuesToBind(exchange)
        .map(ParameterResolver::textsOf)
        .mapNotNull(
            given ->
                Answers.inLanguageOf(
                    exchange,
                    () -> {
                      QueryObjects.Bound bound =
                          new QueryObjects(options, context.createDataBinder(exchange, name))
                              .bind(
                                  parameter,
                                  type,
                                  given,
                                  key -> pathVariableOrHeader(key, exchange),
                                  value -> context.createDataBinder(exchange, value, name, type));
                      if (bound.errors().hasErrors() && !NamedValues.hasErrorsAfter(parameter)) {
                        throw new WebExchangeBindException(parameter, bound.errors());
                      }
                      context.getModel().addAttribute(errorsKey, bound.errors());
                      if (bound.value() != null) {
                        context.getModel().addAttribute(name, bound.value());
                      }
                      errors.tryEmitValue(bound.errors()).orThrow();
                      return bound.argumentFor(parameter);
                    }));
  }

  /** Files are passed over, as no validated type can hold one. */
  private static Map<String, List<String>> textsOf(Map<String, Object> values) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            texts.put(
                name,
                (value instanceof List<?> all ? all : List.of(value))
                    .stream().filter(String.class::isInstance).map(String.class::cast).toList()));
    return texts;
  }

  private static @Nullable List<String> pathVariableOrHeader(
      String name, ServerWebExchange exchange) {
    return QueryObjects.variableOrHeader(
        name,
        exchange.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE),
        exchange.getRequest().getHeaders().get(name));
  }
}
