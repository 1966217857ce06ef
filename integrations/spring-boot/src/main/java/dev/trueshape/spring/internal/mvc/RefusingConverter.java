package dev.trueshape.spring.internal.mvc;

import dev.trueshape.spring.internal.HeldTypes;
import dev.trueshape.spring.internal.web.Bodies;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractSmartHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;

/** Answers 415 where the converter behind it, such as that of XML, would build a validated type. */
final class RefusingConverter extends AbstractSmartHttpMessageConverter<Object>
    implements ServerConverters.Ours {
  RefusingConverter(HttpMessageConverter<?> behind) {
    super(behind.getSupportedMediaTypes().toArray(MediaType[]::new));
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return mediaType != null && canRead(mediaType) && HeldTypes.of(type).isSome();
  }

  @Override
  public Object read(
      ResolvableType type, HttpInputMessage request, @Nullable Map<String, Object> hints) {
    throw new UnsupportedMediaTypeStatusException(
        request.getHeaders().getContentType(), Bodies.JSON);
  }

  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return List.of();
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> value, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  protected void writeInternal(
      Object value,
      ResolvableType type,
      HttpOutputMessage response,
      @Nullable Map<String, Object> hints) {
    throw new IllegalStateException("This converter offers to write nothing");
  }
}
