package dev.trueshape.spring.internal.properties;

import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.internal.BrandConverter;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Both beans are needed before any other, and so go by the default options: the application's own
 * may be made from its properties.
 */
@Configuration(proxyBeanMethods = false)
final class PropertiesConfiguration {
  @Bean
  static ConfigurationPropertiesBindHandlerAdvisor trueshapeBindHandlerAdvisor(
      AutowireCapableBeanFactory beans) {
    ValidationOptions options = ValidationOptions.defaults().withInstances(beans::createBean);
    return parent -> new CheckingBindHandler(parent, options);
  }

  @Bean
  @ConfigurationPropertiesBinding
  static BrandConverter trueshapePropertyConverter(AutowireCapableBeanFactory beans) {
    return new BrandConverter(ValidationOptions.defaults().withInstances(beans::createBean));
  }
}
