package dev.trueshape.spring.internal.web;

import dev.trueshape.spring.internal.BrandConverter;
import dev.trueshape.spring.internal.Settings;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.ConverterRegistry;

/** Lets either stack read a brand from text, whoever has configured that stack. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
final class ConversionConfiguration {
  private static final Set<String> SERVICES =
      Set.of("mvcConversionService", "webFluxConversionService");

  @Bean
  static BeanPostProcessor trueshapeConversionProcessor(ObjectProvider<Settings> settings) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (SERVICES.contains(name) && bean instanceof ConverterRegistry registry) {
          registry.addConverter(new BrandConverter(settings.getObject().options()));
        }
        return bean;
      }
    };
  }
}
