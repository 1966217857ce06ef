package dev.trueshape.spring.internal.webflux;

import dev.trueshape.spring.internal.Mappers;
import dev.trueshape.spring.internal.Settings;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.http.codec.CodecCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.reactive.function.client.WebClient;

/** Gives the module to every format that Spring Boot's builder of web clients has. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass({CodecCustomizer.class, WebClient.class})
final class WebClientConfiguration {
  @Bean
  CodecCustomizer trueshapeCodecCustomizer(ObjectProvider<Settings> settings) {
    return codecs ->
        Codecs.addModule(
            codecs, mapper -> !Mappers.hasModule(mapper), settings.getObject().options());
  }
}
