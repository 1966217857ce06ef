package dev.trueshape.spring.internal.mvc;

import dev.trueshape.spring.internal.Settings;
import dev.trueshape.spring.internal.SpringTypes;
import dev.trueshape.spring.internal.blocking.FormatConverter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;

/** Reads YAML, CBOR or Smile under the size limit that JSON has. */
final class LimitedConverter extends FormatConverter implements ServerConverters.Ours {
  private final int maxBytes;

  LimitedConverter(AbstractJacksonHttpMessageConverter<?> behind, Settings settings) {
    super(behind, settings.ofServer());
    this.maxBytes = settings.maxBodyBytes();
  }

  @Override
  public Object read(
      ResolvableType type, HttpInputMessage request, @Nullable Map<String, Object> hints)
      throws IOException {
    return super.read(
        type, SpringTypes.isValidated(type) ? new LimitedBody(request, maxBytes) : request, hints);
  }
}
