package dev.trueshape.spring;

import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.TrueshapeModule;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/**
 * Makes Spring MVC and the application's {@code JsonMapper} read and write validated types through
 * their validators, under the application's {@link ValidationOptions} bean if it has one.
 */
@AutoConfiguration
@EnableConfigurationProperties(TrueshapeProperties.class)
public final class TrueshapeAutoConfiguration {
  TrueshapeAutoConfiguration() {}

  /** As a bean of its own, the module would reach the mappers of other media types too. */
  @Bean
  JsonMapperBuilderCustomizer trueshapeJsonMapperCustomizer(
      ObjectProvider<ValidationOptions> options) {
    return builder ->
        builder.addModule(new TrueshapeModule(options.getIfAvailable(ValidationOptions::defaults)));
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Mvc {
    /** As a bean of its own, the converter would reach HTTP clients too. */
    @Bean
    WebMvcConfigurer trueshapeMvcConfigurer(
        TrueshapeProperties properties,
        ObjectProvider<ValidationOptions> options,
        ObjectProvider<JsonMapper> mapper) {
      ValidationOptions chosen = options.getIfAvailable(ValidationOptions::defaults);
      // The mapper may be one that the application built without Spring Boot's builder.
      JsonMapper withModule =
          mapper
              .getIfUnique(JsonMapper::shared)
              .rebuild()
              .addModule(new TrueshapeModule(chosen))
              .build();
      BodyReader bodies = new BodyReader((int) properties.maxBodySize().toBytes());
      return new MvcSetup(new ValidatingConverter(chosen, bodies, withModule));
    }

    @Bean
    RequiredBodyAdvice trueshapeRequiredBodyAdvice() {
      return new RequiredBodyAdvice();
    }

    @Bean
    ProblemAdvice trueshapeProblemAdvice(ApplicationContext messages) {
      return new ProblemAdvice(messages);
    }
  }
}
