package dev.trueshape.spring.internal.mvc;

import static java.util.Objects.requireNonNull;

import dev.trueshape.spring.internal.OwnHandlers;
import dev.trueshape.spring.internal.Settings;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import tools.jackson.databind.json.JsonMapper;

/** Puts our converters and resolvers in their places among Spring's and the application's. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(WebMvcConfigurer.class)
final class MvcConfiguration {
  @Bean
  ServerConverters trueshapeServerConverters(Settings settings, ObjectProvider<JsonMapper> mapper) {
    return new ServerConverters(settings, () -> mapper.getIfUnique(JsonMapper::shared));
  }

  /** As beans of their own, the converters would reach HTTP clients too. */
  @Bean
  WebMvcConfigurer trueshapeMvcConfigurer(ServerConverters converters) {
    return new WebMvcConfigurer() {
      @Override
      public void configureMessageConverters(HttpMessageConverters.ServerBuilder builder) {
        builder.configureMessageConvertersList(converters::guard);
      }
    };
  }

  /** A configurer cannot go before Spring's resolvers, and some applications have none applied. */
  @Bean
  static BeanPostProcessor trueshapeMvcProcessor(
      ObjectProvider<Settings> settings,
      ObjectProvider<ServerConverters> converters,
      ObjectProvider<OwnHandlers> own,
      ApplicationContext messages) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          converters.getObject().guard(adapter.getMessageConverters());
          List<HandlerMethodArgumentResolver> all =
              new ArrayList<>(requireNonNull(adapter.getArgumentResolvers()));
          all.add(0, new ParameterResolver(List.copyOf(all), settings.getObject().options()));
          adapter.setArgumentResolvers(all);
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
          List<HandlerExceptionResolver> all = new ArrayList<>(composite.getExceptionResolvers());
          all.add(0, new RefusalResolver(List.copyOf(all), own.getObject(), messages));
          composite.setExceptionResolvers(all);
        }
        return bean;
      }
    };
  }

  @Bean
  RequestGuard trueshapeRequestGuard(Settings settings, ServerConverters converters) {
    return new RequestGuard(settings.options(), converters);
  }

  @Bean
  ResponseGuard trueshapeResponseGuard(
      Settings settings, ServerConverters converters, ApplicationContext context) {
    return new ResponseGuard(settings.ofServer(), converters, context);
  }
}
