package dev.trueshape.spring.internal.webflux;

import com.fasterxml.jackson.annotation.JsonView;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Violation;
import dev.trueshape.jackson.ViolationException;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.HeldValues;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.web.Bodies;
import dev.trueshape.spring.internal.web.Refusals;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.codec.Hints;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.JacksonCodecSupport;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.filter.reactive.ServerWebExchangeContextFilter;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.ObjectMapper;

/**
 * Takes every body whose type holds a validated one. It reads it, or has the reader that it went
 * before do so and checks the result, or answers 415.
 */
final class ValidatingReader implements HttpMessageReader<Object> {
  private static final ResolvableType ANY = ResolvableType.forClass(Object.class);

  private final List<HttpMessageReader<?>> others;
  private final BodyDecoder bodies;
  private final ValidationOptions options;
  private final Answers answers;

  ValidatingReader(
      List<HttpMessageReader<?>> others,
      BodyDecoder bodies,
      ValidationOptions options,
      Answers answers) {
    this.others = others;
    this.bodies = bodies;
    this.options = options;
    this.answers = answers;
  }

  @Override
  public List<MediaType> getReadableMediaTypes() {
    return List.of(); // The others name the same.
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return HeldTypes.of(type).isSome()
        && (otherFor(type, mediaType) != null
            // Spring says this where no type is declared, and the body may be missing.
            || MediaType.APPLICATION_OCTET_STREAM.equals(mediaType));
  }

  private @Nullable HttpMessageReader<?> otherFor(ResolvableType type, @Nullable MediaType media) {
    return others.stream().filter(each -> each.canRead(type, media)).findFirst().orElse(null);
  }

  @Override
  public Flux<Object> read(
      ResolvableType type, ReactiveHttpInputMessage request, Map<String, Object> hints) {
    return read(new Call(type, null, request, hints, true));
  }

  @Override
  public Mono<Object> readMono(
      ResolvableType type, ReactiveHttpInputMessage request, Map<String, Object> hints) {
    return read(new Call(type, null, request, hints, false)).singleOrEmpty();
  }

  @Override
  public Flux<Object> read(
      ResolvableType declared,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return read(new Call(type, parameterOf(declared), request, hints, true));
  }

  @Override
  public Mono<Object> readMono(
      ResolvableType declared,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return read(new Call(type, parameterOf(declared), request, hints, false)).singleOrEmpty();
  }

  private static @Nullable MethodParameter parameterOf(ResolvableType declared) {
    return declared.getSource() instanceof MethodParameter parameter ? parameter : null;
  }

  private record Call(
      ResolvableType type,
      @Nullable MethodParameter parameter,
      ReactiveHttpInputMessage request,
      Map<String, Object> hints,
      boolean many) {
    @Nullable Class<?> view() {
      JsonView view = parameter == null ? null : parameter.getParameterAnnotation(JsonView.class);
      return view == null
          ? (Class<?>) hints.get(JacksonCodecSupport.JSON_VIEW_HINT)
          : view.value()[0];
    }

    boolean isRequired() {
      return !many
          && parameter != null
          && Bodies.isRequired(parameter)
          && SpringTypes.isValidated(type);
    }
  }

  private Flux<Object> read(Call call) {
    return Flux.deferContextual(
        context -> {
          ServerWebExchange exchange =
              ServerWebExchangeContextFilter.getExchange(context).orElse(null);
          Flux<Object> values = values(call);
          if (call.isRequired()) {
            values = values.switchIfEmpty(Mono.error(Refusals::missing));
          }
          return values.onErrorMap(e -> answerTo(e, call, exchange));
        });
  }

  private Flux<Object> values(Call call) {
    MediaType media = call.request.getHeaders().getContentType();
    HttpMessageReader<?> other =
        otherFor(call.type, media == null ? MediaType.APPLICATION_OCTET_STREAM : media);
    if (other == null) {
      return unsupported(call, media);
    }
    ObjectMapper mapper = Codecs.checkingMapperOf(other);
    boolean json = BodyDecoder.isJson(media);
    boolean takesAnything = other.canRead(ANY, media);
    if (takesAnything && mapper == null && !json) {
      return unsupported(call, media);
    } else if (takesAnything && SpringTypes.isValidated(call.type)) {
      BodyDecoder.Target target =
          new BodyDecoder.Target(call.type, json ? null : mapper, call.view());
      return call.many
          ? bodies.many(target, call.request)
          : bodies.one(target, call.request).flux();
    }
    Class<?> view = call.view();
    Map<String, Object> hints =
        view == null
            ? call.hints
            : Hints.merge(call.hints, JacksonCodecSupport.JSON_VIEW_HINT, view);
    Flux<Object> values =
        Flux.from(
            call.many
                ? other.read(call.type, call.request, hints)
                : other.readMono(call.type, call.request, hints));
    return mapper != null ? values : values.doOnNext(this::check);
  }

  /** Refuses a body, unless there is none. */
  private static Flux<Object> unsupported(Call call, @Nullable MediaType media) {
    return call.request
        .getBody()
        .map(
            buffer -> {
              DataBufferUtils.release(buffer);
              throw new UnsupportedMediaTypeStatusException(media, Bodies.JSON);
            });
  }

  private void check(Object value) {
    List<Violation> violations = new HeldValues(value).violations(options);
    if (!violations.isEmpty()) {
      throw new ValidationException(violations);
    }
  }

  private Throwable answerTo(Throwable e, Call call, @Nullable ServerWebExchange exchange) {
    if (e instanceof ValidationException invalid) {
      return answers.to(() -> Refusals.ofBody(invalid.violations()), call.parameter, exchange);
    } else if (e instanceof DecodingException
        && e.getCause() instanceof ViolationException nested) {
      return answers.to(() -> Refusals.ofBody(nested.violations()), call.parameter, exchange);
    }
    return e instanceof DataBufferLimitException && SpringTypes.isValidated(call.type)
        ? Refusals.ofSize(bodies.maxBytes)
        : e;
  }
}
