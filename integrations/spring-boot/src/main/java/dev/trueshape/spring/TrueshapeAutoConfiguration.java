package dev.trueshape.spring;

import dev.trueshape.ValidationOptions;
import dev.trueshape.jackson.TrueshapeModule;
import dev.trueshape.spring.internal.MapperWarnings;
import dev.trueshape.spring.internal.OwnHandlers;
import dev.trueshape.spring.internal.Settings;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Makes Spring MVC, WebFlux, configuration properties and the application's {@code JsonMapper} read
 * and write validated types through their validators, under the application's {@link
 * ValidationOptions} bean if it has one.
 */
@AutoConfiguration
@EnableConfigurationProperties(TrueshapeProperties.class)
@Import(TrueshapeAutoConfiguration.Parts.class)
public final class TrueshapeAutoConfiguration {
  TrueshapeAutoConfiguration() {}

  /** As a bean of its own, the module would reach the mapper of XML too. */
  @Bean
  JsonMapperBuilderCustomizer trueshapeJsonMapperCustomizer(
      ObjectProvider<ValidationOptions> options, ApplicationContext context) {
    return builder -> builder.addModule(new TrueshapeModule(optionsOf(options, context)));
  }

  @Bean
  @Lazy
  Settings trueshapeSettings(
      TrueshapeProperties properties,
      ObjectProvider<ValidationOptions> options,
      ApplicationContext context) {
    return new Settings(
        optionsOf(options, context),
        (int) properties.maxBodySize().toBytes(),
        properties.checkResponses());
  }

  /**
   * Spring makes and injects the {@code ConstraintValidator} classes that the application does not.
   */
  private static ValidationOptions optionsOf(
      ObjectProvider<ValidationOptions> given, ApplicationContext context) {
    ValidationOptions options = given.getIfAvailable(ValidationOptions::defaults);
    return options.withInstances(
        type ->
            options
                .instances()
                .map(own -> own.apply(type))
                .orElseGet(() -> context.getAutowireCapableBeanFactory().createBean(type)));
  }

  @Bean
  MapperWarnings trueshapeMapperWarnings(ApplicationContext context) {
    return new MapperWarnings(context);
  }

  @Bean
  @ConditionalOnWebApplication
  OwnHandlers trueshapeOwnHandlers(ApplicationContext context) {
    return new OwnHandlers(context, InvalidBodyException.class);
  }

  @Bean
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  ProblemAdvice trueshapeProblemAdvice(ApplicationContext messages) {
    return new ProblemAdvice(messages, Ordered.LOWEST_PRECEDENCE);
  }

  /** WebFlux has no way to take back the 500 of a catch-all, so this goes before it. */
  @Bean
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  ProblemAdvice trueshapeReactiveProblemAdvice(ApplicationContext messages, OwnHandlers handlers) {
    return new ProblemAdvice(
        messages,
        handlers.someAdviceAsksForRefusals()
            ? Ordered.LOWEST_PRECEDENCE
            : Ordered.HIGHEST_PRECEDENCE);
  }

  /** Names the parts, which depend on this package and on libraries that may be absent. */
  static final class Parts implements ImportSelector {
    @Override
    public String[] selectImports(AnnotationMetadata importer) {
      return Stream.of(
              "properties.PropertiesConfiguration",
              "jakarta.JakartaConfiguration",
              "blocking.ClientConfiguration",
              "web.ConversionConfiguration",
              "mvc.MvcConfiguration",
              "webflux.WebClientConfiguration",
              "webflux.WebFluxConfiguration",
              "springdoc.SpringdocConfiguration")
          .map(name -> "dev.trueshape.spring.internal." + name)
          .toArray(String[]::new);
    }
  }
}
