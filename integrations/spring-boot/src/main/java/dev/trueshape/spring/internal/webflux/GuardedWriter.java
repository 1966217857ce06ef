package dev.trueshape.spring.internal.webflux;

import static java.util.Objects.requireNonNull;

import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.Mappers;
import dev.trueshape.spring.internal.web.ForeignWrites;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Checks what a writer is to write without Trueshape, such as that of XML. */
final class GuardedWriter implements HttpMessageWriter<Object> {
  private final List<HttpMessageWriter<?>> others;
  private final ValidationOptions options;

  GuardedWriter(List<HttpMessageWriter<?>> others, ValidationOptions options) {
    this.others = others;
    this.options = options;
  }

  @Override
  public List<MediaType> getWritableMediaTypes() {
    return List.of(); // The others name the same.
  }

  @Override
  public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
    if (mediaType == null || !HeldTypes.of(type).isPossible()) {
      return false;
    }
    HttpMessageWriter<Object> other = otherFor(type, mediaType);
    return other != null
        && Codecs.checkingMapperOf(other) == null
        && !Mappers.hasJackson2Module(Codecs.codecOf(other));
  }

  @SuppressWarnings("unchecked") // It has said that it can write the type.
  private @Nullable HttpMessageWriter<Object> otherFor(
      ResolvableType type, @Nullable MediaType media) {
    return (HttpMessageWriter<Object>)
        others.stream().filter(each -> each.canWrite(type, media)).findFirst().orElse(null);
  }

  @Override
  public Mono<Void> write(
      Publisher<?> values,
      ResolvableType type,
      @Nullable MediaType mediaType,
      ReactiveHttpOutputMessage response,
      Map<String, Object> hints) {
    return requireNonNull(otherFor(type, mediaType))
        .write(checked(values), type, mediaType, response, hints);
  }

  @Override
  public Mono<Void> write(
      Publisher<?> values,
      ResolvableType declared,
      ResolvableType type,
      @Nullable MediaType mediaType,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return requireNonNull(otherFor(type, mediaType))
        .write(checked(values), declared, type, mediaType, request, response, hints);
  }

  /** Writers tell one value from many by the class of the publisher. */
  private Publisher<?> checked(Publisher<?> values) {
    Consumer<Object> check = value -> ForeignWrites.check(value, options);
    return values instanceof Mono<?> one ? one.doOnNext(check) : Flux.from(values).doOnNext(check);
  }
}
