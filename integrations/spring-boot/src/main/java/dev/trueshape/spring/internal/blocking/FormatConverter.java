package dev.trueshape.spring.internal.blocking;

import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.Mappers;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import tools.jackson.databind.ObjectMapper;

/**
 * Stands before a Jackson converter whose mapper lacks the module, and takes the types that may
 * hold a validated one. It has a copy of that mapper, with the module.
 */
public class FormatConverter extends AbstractJacksonHttpMessageConverter<ObjectMapper> {
  public FormatConverter(AbstractJacksonHttpMessageConverter<?> behind, ValidationOptions options) {
    super(
        Mappers.withModule(behind.getMapper(), options),
        behind.getSupportedMediaTypes().toArray(MediaType[]::new));
  }

  /** Returns whether a converter is one of Spring's own, and can be stood in for. */
  public static boolean canStandBefore(HttpMessageConverter<?> converter) {
    return converter instanceof AbstractJacksonHttpMessageConverter<?> jackson
        && Mappers.takesModule(jackson.getMapper())
        && converter.getClass().getName().startsWith("org.springframework.http.");
  }

  @Override
  public final boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return super.canRead(type, mediaType) && HeldTypes.of(type).isPossible();
  }

  @Override
  public final boolean canWrite(
      ResolvableType type, Class<?> value, @Nullable MediaType mediaType) {
    // With no media type, the converter behind answers for both, so no preference changes.
    return mediaType != null
        && HeldTypes.of(value).isPossible()
        && super.canWrite(type, value, mediaType);
  }
}
