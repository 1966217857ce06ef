package dev.trueshape.spring.internal.webflux;

import static java.util.Objects.requireNonNull;

import dev.trueshape.spring.internal.Mappers;
import dev.trueshape.spring.internal.OwnHandlers;
import dev.trueshape.spring.internal.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.filter.reactive.ServerWebExchangeContextFilter;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import tools.jackson.databind.json.JsonMapper;

/** Puts our codecs and resolver in their places among Spring's and the application's. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(WebFluxConfigurer.class)
final class WebFluxConfiguration {
  /** A reader is not told of the exchange, whose language it needs. */
  @Bean
  @ConditionalOnMissingBean
  ServerWebExchangeContextFilter trueshapeExchangeFilter() {
    return new ServerWebExchangeContextFilter();
  }

  /** A configurer could not be sure to come after the application's own. */
  @Bean
  static BeanPostProcessor trueshapeWebFluxProcessor(
      ObjectProvider<Settings> settings,
      ObjectProvider<OwnHandlers> own,
      ObjectProvider<JsonMapper> mapper) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof ServerCodecConfigurer codecs) {
          guard(codecs, settings.getObject(), new Answers(own.getObject()), mapper);
        } else if (bean instanceof RequestMappingHandlerAdapter adapter) {
          List<HttpMessageReader<?>> readers = new ArrayList<>(adapter.getMessageReaders());
          readers.sort(Comparator.comparing(each -> !(each instanceof ValidatingReader)));
          adapter.setMessageReaders(readers);
        }
        return bean;
      }

      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          for (String field : List.of("requestMappingResolvers", "modelAttributeResolvers")) {
            List<HandlerMethodArgumentResolver> all = resolversOf(adapter, field);
            all.add(
                0,
                new ParameterResolver(
                    List.copyOf(all),
                    settings.getObject().options(),
                    new Answers(own.getObject())));
          }
        }
        return bean;
      }
    };
  }

  private static void guard(
      ServerCodecConfigurer codecs,
      Settings settings,
      Answers answers,
      ObjectProvider<JsonMapper> applications) {
    Codecs.addModule(
        codecs,
        mapper -> settings.needsOwnMapper(mapper) || !(mapper instanceof JsonMapper),
        settings.ofServer());
    List<HttpMessageReader<?>> readers = codecs.getReaders();
    JsonMapper json =
        readers.stream()
            .map(Codecs::checkingMapperOf)
            .filter(JsonMapper.class::isInstance)
            .map(JsonMapper.class::cast)
            .findFirst()
            .orElseGet(() -> applications.getIfUnique(JsonMapper::shared));
    BodyDecoder bodies = new BodyDecoder(settings, Mappers.withModule(json, settings.ofServer()));
    codecs.customCodecs().register(new GuardedWriter(codecs.getWriters(), settings.ofServer()));
    codecs
        .customCodecs()
        .register(new ValidatingReader(readers, bodies, settings.options(), answers));
  }

  /** WebFlux has no way to put a resolver before its own, or to replace them. */
  @SuppressWarnings("unchecked")
  private static List<HandlerMethodArgumentResolver> resolversOf(Object adapter, String field) {
    return (List<HandlerMethodArgumentResolver>)
        requireNonNull(
            new DirectFieldAccessor(adapter).getPropertyValue("methodResolver." + field));
  }
}
