package dev.trueshape.spring;

import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Puts the converter and the resolver in their places among Spring's and the application's. */
final class MvcSetup implements WebMvcConfigurer {
  private final ValidatingConverter converter;

  MvcSetup(ValidatingConverter converter) {
    this.converter = converter;
  }

  @Override
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
    builder.configureMessageConvertersList(this::insertConverter);
  }

  /**
   * A converter that the application wrote for one type keeps it. One that takes any JSON at all
   * must come after ours, whoever added it, or it would read validated types unchecked.
   */
  private void insertConverter(List<HttpMessageConverter<?>> converters) {
    int place = 0;
    while (place < converters.size()
        && !converters.get(place).canRead(Object.class, MediaType.APPLICATION_JSON)) {
      place++;
    }
    converters.add(place, converter);
  }

  @Override
  public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
    resolvers.add(0, new NestedViolationResolver(List.copyOf(resolvers)));
  }
}
