package dev.trueshape.spring.internal.blocking;

import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.internal.Mappers;
import dev.trueshape.spring.internal.Settings;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.http.converter.autoconfigure.ClientHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;

/** Gives the module to every format that Spring Boot's builders of HTTP clients have. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(ClientHttpMessageConvertersCustomizer.class)
final class ClientConfiguration {
  @Bean
  ClientHttpMessageConvertersCustomizer trueshapeClientConverters(
      ObjectProvider<Settings> settings) {
    return builder ->
        builder.configureMessageConvertersList(all -> guard(all, settings.getObject().options()));
  }

  private static void guard(List<HttpMessageConverter<?>> converters, ValidationOptions options) {
    for (int i = converters.size() - 1; i >= 0; i--) {
      if (converters.get(i) instanceof AbstractJacksonHttpMessageConverter<?> jackson
          && FormatConverter.canStandBefore(jackson)
          && !Mappers.hasModule(jackson.getMapper())) {
        converters.add(i, new FormatConverter(jackson, options));
      }
    }
  }
}
