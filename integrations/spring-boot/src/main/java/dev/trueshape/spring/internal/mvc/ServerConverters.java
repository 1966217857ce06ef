package dev.trueshape.spring.internal.mvc;

import dev.trueshape.spring.internal.Mappers;
import dev.trueshape.spring.internal.Settings;
import dev.trueshape.spring.internal.blocking.FormatConverter;
import dev.trueshape.spring.internal.web.Bodies;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.databind.json.JsonMapper;

/**
 * Puts a converter of ours before each that takes any type at all, and so would read validated ones
 * unchecked. A converter that the application wrote for one type keeps it.
 */
final class ServerConverters {
  private static final Log LOG = LogFactory.getLog(ServerConverters.class);

  private final Settings settings;
  private final Supplier<JsonMapper> applicationsMapper;

  /** The classes of the converters that can meet a validated value, and do not check it. */
  private final Set<Class<?>> unchecked = ConcurrentHashMap.newKeySet();

  /** Marks the converters that are put in here. */
  interface Ours {}

  ServerConverters(Settings settings, Supplier<JsonMapper> applicationsMapper) {
    this.settings = settings;
    this.applicationsMapper = applicationsMapper;
  }

  boolean isUnchecked(Class<?> converter) {
    return unchecked.contains(converter);
  }

  void guard(List<HttpMessageConverter<?>> converters) {
    List<HttpMessageConverter<?>> others =
        converters.stream().filter(each -> !(each instanceof Ours)).toList();
    converters.clear();
    boolean hasJson = false;
    for (HttpMessageConverter<?> other : others) {
      boolean takesJson = other.canRead(Object.class, MediaType.APPLICATION_JSON);
      boolean replaceable = FormatConverter.canStandBefore(other);
      if (takesJson && !hasJson) {
        converters.add(jsonConverterBefore(other));
        hasJson = true;
      } else if (replaceable) {
        converters.add(
            new LimitedConverter((AbstractJacksonHttpMessageConverter<?>) other, settings));
      } else if (!takesJson && other.canRead(Object.class, null) && !hasModule(other)) {
        converters.add(new RefusingConverter(other));
      }
      converters.add(other);
      if (!replaceable && !hasModule(other) && unchecked.add(other.getClass()) && takesJson) {
        LOG.warn(
            "%s reads and writes JSON without Trueshape. A validated record inside a plain bean is checked, but its keys, tags and defaults do not apply there. Use Jackson 3, or give its mapper a TrueshapeModule."
                .formatted(other.getClass().getName()));
      }
    }
    if (!hasJson) {
      converters.add(new ValidatingConverter(settings, applicationsMapper.get(), false));
    }
  }

  private ValidatingConverter jsonConverterBefore(HttpMessageConverter<?> other) {
    if (other instanceof JacksonJsonHttpMessageConverter jackson) {
      JsonMapper mapper = jackson.getMapper();
      boolean takesBeans = FormatConverter.canStandBefore(other) && settings.needsOwnMapper(mapper);
      ValidatingConverter ours = new ValidatingConverter(settings, mapper, takesBeans);
      Set<MediaType> types = new LinkedHashSet<>(Bodies.JSON);
      types.addAll(jackson.getSupportedMediaTypes());
      ours.setSupportedMediaTypes(List.copyOf(types));
      return ours;
    }
    return new ValidatingConverter(settings, applicationsMapper.get(), false);
  }

  private static boolean hasModule(HttpMessageConverter<?> converter) {
    return converter instanceof AbstractJacksonHttpMessageConverter<?> jackson
        ? Mappers.hasModule(jackson.getMapper())
        : Mappers.hasJackson2Module(converter);
  }
}
