package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.services.Model.BAD_CAT;
import static dev.trueshape.services.Model.CAT;
import static dev.trueshape.services.Model.TOM;
import static dev.trueshape.services.Service.errors;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.trueshape.services.Model.Account;
import dev.trueshape.services.Model.Cat;
import dev.trueshape.services.Model.Pet;
import dev.trueshape.services.Model.Range;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** A service that has its own mapper, converters or advices on bodies. */
class OwnMappersTest {
  private static final String BAD_HOME = "{\"pets\":[" + BAD_CAT + "]}";

  static class OwnMapper {
    @Bean
    JsonMapper mine() {
      return JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .changeDefaultPropertyInclusion(
              each -> each.withValueInclusion(JsonInclude.Include.NON_NULL))
          .build();
    }
  }

  /** Reads a cat from text such as {@code Tom,3}. */
  static class OwnConverter {
    @Bean
    HttpMessageConverter<Cat> csv() {
      return new AbstractHttpMessageConverter<>(MediaType.valueOf("text/csv")) {
        @Override
        protected boolean supports(Class<?> type) {
          return type == Cat.class;
        }

        @Override
        protected Cat readInternal(Class<? extends Cat> type, HttpInputMessage in)
            throws IOException {
          String[] cells = new String(in.getBody().readAllBytes(), UTF_8).split(",", -1);
          return new Cat(cells[0], Integer.parseInt(cells[1]));
        }

        @Override
        protected void writeInternal(Cat cat, HttpOutputMessage out) throws IOException {
          out.getBody().write((cat.name() + "," + cat.age()).getBytes(UTF_8));
        }
      };
    }

    @Bean
    Converter<String, Range> ranges() {
      return text -> new Range(Integer.parseInt(text), 9);
    }

    @Bean
    RouterFunction<ServerResponse> routes() {
      return RouterFunctions.route()
          .POST(
              "/function",
              request ->
                  ServerResponse.ok()
                      .contentType(MediaType.APPLICATION_JSON)
                      .body(request.body(Pet.class)))
          .build();
    }
  }

  @SuppressWarnings("removal") // Services that are on their way to Jackson 3 still have it.
  static class Jackson2 {
    @Bean
    HttpMessageConverter<Object> jackson2(Environment settings) {
      var mapper = new com.fasterxml.jackson.databind.ObjectMapper();
      if (settings.containsProperty("module")) {
        mapper.registerModule(new dev.trueshape.jackson2.TrueshapeModule());
      }
      return new org.springframework.http.converter.json.MappingJackson2HttpMessageConverter(
          mapper);
    }
  }

  /** Has no configurer applied to it, and reads JSON with a mapper of its own. */
  @Configuration(proxyBeanMethods = false)
  static class OwnMvc extends WebMvcConfigurationSupport {}

  @RestControllerAdvice
  static class Envelope implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(MethodParameter type, Class<? extends HttpMessageConverter<?>> by) {
      return by == JacksonJsonHttpMessageConverter.class;
    }

    @Override
    public Object beforeBodyWrite(
        Object body,
        MethodParameter type,
        MediaType mediaType,
        Class<? extends HttpMessageConverter<?>> by,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return body instanceof Account ? List.of("replaced") : Map.of("result", body);
    }
  }

  @ParameterizedTest
  @EnumSource
  void mapperWithoutTheModuleIsNoWayRoundAndDrawsWarnings(Stack stack) throws Exception {
    try (Service service = new Service(stack, List.of(OwnMapper.class))) {
      assertThat(errors(service.post("/home", BAD_HOME))).hasSize(2);
      assertThat(service.get("/out/untyped-account").body())
          .isEqualTo("{\"account\":{\"name\":\"ann\"}}");
      assertThat(service.log).contains("The mapper 'mine' does not check");
      assertThat(service.log).containsMatch("SnakeCaseStrategy.*@Validated\\(naming");
      assertThat(service.log).containsMatch("NON_NULL.*make it an Optional");
    }
    assertThat(Service.plain(stack).log).isEmpty();
  }

  @Test
  void springBootsPropertiesDrawTheWarningsToo() {
    try (Service service =
        new Service(
            Stack.MVC,
            List.of(),
            "spring.jackson.property-naming-strategy=KEBAB_CASE",
            "spring.jackson.default-property-inclusion=non_empty")) {
      assertThat(service.log.lines().count()).isEqualTo(2);
    }
  }

  @Test
  void converterForOneTypeKeepsItAndIsChecked() throws Exception {
    try (Service service = new Service(Stack.MVC, List.of(OwnConverter.class))) {
      assertThat(service.post("/cat", "text/csv", "Tom,3".getBytes(UTF_8)).body())
          .isEqualTo(TOM.toString());
      assertThat(errors(service.post("/cat", "text/csv", " ,-1".getBytes(UTF_8)))).hasSize(2);
      assertThat(service.get("/out/cat?age=3", "Accept", "text/csv").body()).isEqualTo("Tom,3");
      assertThat(service.get("/form?range=1").body()).isEqualTo("Range[from=1, to=9] []");
      assertThat(errors(service.get("/form?range=-1"))).containsExactly("from too_small");
      assertThat(service.post("/function", CAT).body()).isEqualTo(CAT);
      assertThat(errors(service.post("/function", BAD_CAT))).hasSize(2);
    }
  }

  @Test
  void anotherJsonLibraryIsNoWayRoundAndDrawsAWarning() throws Exception {
    try (Service service = new Service(Stack.MVC, List.of(Jackson2.class))) {
      assertThat(service.log)
          .contains("MappingJackson2HttpMessageConverter reads and writes JSON without");
      assertThat(errors(service.post("/pet", BAD_CAT))).hasSize(2);
      assertThat(errors(service.post("/filter", "{\"price\":{\"from\":-1}}")))
          .containsExactly("/price/from too_small");
      assertThat(service.get("/out/untyped-account").statusCode()).isEqualTo(406);
    }
    try (Service service = new Service(Stack.MVC, List.of(Jackson2.class), "module=true")) {
      assertThat(service.log).isEmpty();
      assertThat(service.get("/out/untyped-account").body())
          .isEqualTo("{\"account\":{\"name\":\"ann\"}}");
    }
  }

  @Test
  void subclassOfSpringsConfigurationIsNoWayRound() throws Exception {
    try (Service service = new Service(Stack.MVC, List.of(OwnMvc.class))) {
      assertThat(errors(service.post("/cat", BAD_CAT))).hasSize(2);
      assertThat(errors(service.post("/home", BAD_HOME))).hasSize(2);
      assertThat(errors(service.get("/users/0"))).containsExactly("id too_small");
    }
  }

  @Test
  void adviceThatAsksForJacksonsConverterByNameStillRuns() throws Exception {
    try (Service service = new Service(Stack.MVC, List.of(Envelope.class))) {
      assertThat(service.get("/out/cat?age=3").body()).isEqualTo("{\"result\":" + CAT + "}");
      assertThat(service.get("/out/account").body()).isEqualTo("[\"replaced\"]");
    }
  }
}
