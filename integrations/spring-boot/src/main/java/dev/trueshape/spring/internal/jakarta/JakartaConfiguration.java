package dev.trueshape.spring.internal.jakarta;

import dev.trueshape.spring.internal.Settings;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validation;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Gives each of the application's Jakarta validators a {@link CheckedComponents}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(TraversableResolver.class)
final class JakartaConfiguration {
  @Bean
  static BeanPostProcessor trueshapeJakartaProcessor(ObjectProvider<Settings> settings) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof LocalValidatorFactoryBean factory) {
          // It has a setter, but no getter.
          Object users = new DirectFieldAccessor(bean).getPropertyValue("traversableResolver");
          factory.setTraversableResolver(
              new CheckedComponents(
                  SingletonSupplier.of(
                      () ->
                          users instanceof TraversableResolver resolver
                              ? resolver
                              : Validation.byDefaultProvider()
                                  .configure()
                                  .getDefaultTraversableResolver()),
                  SingletonSupplier.of(() -> settings.getObject().options())));
        }
        return bean;
      }
    };
  }
}
