package dev.trueshape.spring.internal.springdoc;

import dev.trueshape.spring.internal.OwnHandlers;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.context.reactive.ReactiveWebApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebExchangeBindException;

/** Schemas need nothing here: swagger-core finds the converter of trueshape-openapi itself. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnClass(GlobalOperationComponentsCustomizer.class)
final class SpringdocConfiguration {
  @Bean
  GlobalOperationComponentsCustomizer trueshapeOperationCustomizer(
      OwnHandlers own,
      ObjectProvider<SpringDocConfigProperties> properties,
      ApplicationContext context) {
    return new OperationDescriber(
        own,
        context instanceof ReactiveWebApplicationContext
            ? WebExchangeBindException.class
            : MethodArgumentNotValidException.class,
        () -> properties.getObject().getSpecVersion());
  }
}
