package dev.trueshape.spring.internal.webflux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.trueshape.ValidationException;
import dev.trueshape.jackson.ViolationException;
import dev.trueshape.spring.internal.Settings;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.web.Bodies;
import dev.trueshape.spring.internal.web.Refusals;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.codec.StringDecoder;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Gathers the bytes of a validated body up to the limit, and only then reads them, so nothing ever
 * blocks. It signals a {@link ValidationException} or a {@link DataBufferLimitException}.
 */
final class BodyDecoder {
  private static final List<MediaType> LINES =
      List.of(MediaType.APPLICATION_NDJSON, MediaType.APPLICATION_JSONL);

  final int maxBytes;
  private final Bodies bodies;
  private final JsonMapper json;

  /** Latin-1 hands on every byte as it is, so that the validator is the judge of the encoding. */
  private final StringDecoder lines = StringDecoder.allMimeTypes();

  /**
   * What is asked for.
   *
   * @param format the mapper of the body's format, or null for JSON
   */
  record Target(ResolvableType type, @Nullable ObjectMapper format, @Nullable Class<?> view) {}

  BodyDecoder(Settings settings, JsonMapper withModule) {
    this.maxBytes = settings.maxBodyBytes();
    this.bodies = new Bodies(settings, withModule);
    this.json = withModule;
    lines.setDefaultCharset(ISO_8859_1);
    lines.setMaxInMemorySize(maxBytes + "\r\n".length());
  }

  static boolean isJson(@Nullable MediaType type) {
    return Bodies.isJson(type) || isLines(type);
  }

  private static boolean isLines(@Nullable MediaType type) {
    return type != null && type.isPresentIn(LINES);
  }

  Mono<Object> one(Target target, ReactiveHttpInputMessage request) {
    return whole(request).mapNotNull(body -> read(target, body, request));
  }

  /** An array is judged whole, as a list is. Lines are judged, and limited, one by one. */
  Flux<Object> many(Target target, ReactiveHttpInputMessage request) {
    if (isLines(request.getHeaders().getContentType())) {
      return lines
          .decode(request.getBody(), ResolvableType.forClass(String.class), null, null)
          .filter(line -> !line.isBlank())
          .index((index, line) -> readLine(target, index.intValue(), line, request));
    }
    Target list =
        new Target(
            ResolvableType.forClassWithGenerics(List.class, target.type),
            target.format,
            target.view);
    return whole(request)
        .mapNotNull(
            body -> {
              boolean isList = startsArray(target, body) && !isContainer(target.type);
              Object value = read(isList ? list : target, body, request);
              return isList || value == null ? (List<?>) value : List.of(value);
            })
        .flatMapIterable(items -> items);
  }

  private static boolean isContainer(ResolvableType type) {
    return type.isArray() || Collection.class.isAssignableFrom(type.toClass());
  }

  private boolean startsArray(Target target, byte[] body) {
    try (JsonParser parser = (target.format == null ? json : target.format).createParser(body)) {
      return parser.nextToken() == JsonToken.START_ARRAY;
    } catch (JacksonException malformed) {
      return false; // Reading it says so.
    }
  }

  private Object readLine(Target target, int index, String line, ReactiveHttpInputMessage request) {
    if (line.length() > maxBytes) {
      throw new DataBufferLimitException("A line is too long");
    }
    try {
      Object value = read(target, line.getBytes(ISO_8859_1), request);
      if (value == null) {
        throw Refusals.missing();
      }
      return value;
    } catch (ValidationException e) {
      throw new ValidationException(
          e.violations().stream().map(each -> each.under(List.of(index))).toList());
    }
  }

  private Mono<byte[]> whole(ReactiveHttpInputMessage request) {
    if (request.getHeaders().getContentLength() > maxBytes) {
      return Mono.error(new DataBufferLimitException("The body is declared too long"));
    }
    return DataBufferUtils.join(request.getBody(), maxBytes)
        .map(
            buffer -> {
              byte[] bytes = new byte[buffer.readableByteCount()];
              DataBufferUtils.release(buffer.read(bytes));
              return bytes;
            })
        .filter(bytes -> bytes.length > 0);
  }

  private @Nullable Object read(Target target, byte[] body, ReactiveHttpInputMessage request) {
    Type type = SpringTypes.of(target.type);
    if (target.format == null && target.view == null) {
      return bodies.read(type, body, request.getHeaders().getContentType());
    }
    ObjectMapper mapper = target.format == null ? json : target.format;
    try {
      return mapper.readerWithView(target.view).forType(mapper.constructType(type)).readValue(body);
    } catch (ViolationException e) {
      throw new ValidationException(e.violations());
    } catch (InvalidDefinitionException programsFault) {
      throw programsFault;
    } catch (JacksonException e) {
      throw new DecodingException(e.getOriginalMessage(), e);
    }
  }
}
