package dev.trueshape.spring.internal.mvc;

import com.fasterxml.jackson.annotation.JsonView;
import dev.trueshape.ValidationException;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.Mappers;
import dev.trueshape.spring.internal.Settings;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.web.Bodies;
import dev.trueshape.spring.internal.web.ForeignWrites;
import dev.trueshape.spring.internal.web.Refusals;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.core.JsonEncoding;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.FilterProvider;

/**
 * Reads and writes the JSON of validated types. It is a Jackson converter so that advices treat it
 * as one, and what they ask for, such as a view, is done by Jackson with the module.
 */
final class ValidatingConverter extends JacksonJsonHttpMessageConverter
    implements ServerConverters.Ours {
  private final int maxBytes;
  private final Bodies bodies;
  private final boolean takesBeans;

  /**
   * @param takesBeans whether to take plain beans too, as the mapper behind is not fit for them
   */
  ValidatingConverter(Settings settings, JsonMapper mapper, boolean takesBeans) {
    super(Mappers.withModule(mapper, settings.ofServer()));
    this.maxBytes = settings.maxBodyBytes();
    this.bodies = new Bodies(settings, getMapper());
    this.takesBeans = takesBeans;
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return canRead(mediaType)
        && (SpringTypes.isValidated(type) || (takesBeans && HeldTypes.of(type).isPossible()));
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> value, @Nullable MediaType mediaType) {
    return (isValidated(type, value) || (takesBeans && HeldTypes.of(value).isPossible()))
        && super.canWrite(type, value, mediaType);
  }

  private static boolean isValidated(ResolvableType type, Class<?> value) {
    return HeldTypes.isValidatedClass(value)
        || (type.toClass().isAssignableFrom(value) && SpringTypes.isValidated(type));
  }

  private static boolean hidesParts(@Nullable Map<String, Object> hints) {
    return hints != null
        && (hints.containsKey(JsonView.class.getName())
            || hints.containsKey(FilterProvider.class.getName()));
  }

  /** JSON's null is no body at all. Whether that will do is for {@link RequestGuard}. */
  @Override
  @SuppressWarnings("NullAway") // Spring expects that of Jackson's converter too.
  public Object read(
      ResolvableType type, HttpInputMessage request, @Nullable Map<String, Object> hints)
      throws IOException {
    if (!SpringTypes.isValidated(type)) {
      return super.read(type, request, hints);
    }
    LimitedBody body = new LimitedBody(request, maxBytes);
    if (hidesParts(hints)) {
      return super.read(type, body, hints);
    }
    try {
      return bodies.read(SpringTypes.of(type), body.bytes, request.getHeaders().getContentType());
    } catch (ValidationException e) {
      throw Refusals.ofBody(e.violations());
    }
  }

  @Override
  protected void writeInternal(
      Object value,
      ResolvableType type,
      HttpOutputMessage response,
      @Nullable Map<String, Object> hints)
      throws IOException {
    // An advice may have put another value in place of the one that was asked about.
    if (hidesParts(hints)
        || !isValidated(type, value.getClass())
        || getJsonEncoding(response.getHeaders().getContentType()) != JsonEncoding.UTF8) {
      super.writeInternal(value, type, response, hints);
      return;
    }
    byte[] json;
    try {
      json = bodies.write(value);
    } catch (ValidationException e) {
      throw ForeignWrites.invalid(e);
    }
    response.getBody().write(json);
  }
}
