package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.spring.Model.BAD_CAT;
import static dev.trueshape.spring.Model.CAT;
import static dev.trueshape.spring.Model.TOM;
import static dev.trueshape.spring.Server.errors;
import static dev.trueshape.spring.Server.problem;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationOptions;
import dev.trueshape.spring.Model.Pet;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ConfigurationTest {
  @AutoClose
  private static final Server SERVER =
      new Server(
          List.of(Options.class),
          "trueshape.max-body-size=1KB",
          "spring.mvc.problemdetails.enabled=true");

  static class Options {
    @Bean
    ValidationOptions validationOptions() {
      return ValidationOptions.defaults().withCoercion(true).withMaxViolations(20);
    }
  }

  /** Spring Boot puts such a bean in front of every other converter. */
  static class OwnJackson {
    @Bean
    JacksonJsonHttpMessageConverter json() {
      return new JacksonJsonHttpMessageConverter();
    }
  }

  /** Turns Spring Boot's configuration of MVC off. */
  @EnableWebMvc
  static class OwnMvc {}

  @EnableAutoConfiguration
  static class NoWeb {}

  @Test
  void optionsBeanGovernsBodiesAndNestedValues() throws Exception {
    String quoted = CAT.replace("3", "\"3\"");
    assertThat(SERVER.post("/pet", quoted).body()).isEqualTo(TOM.toString());
    assertThat(SERVER.post("/home", "{\"pets\":[" + quoted + "]}").statusCode()).isEqualTo(200);
    assertThat(errors(SERVER.post("/list", "[" + "0,".repeat(30) + "0]"))).hasSize(21);
  }

  @Test
  void errorsSurviveSpringsOwnProblemDetails() throws Exception {
    assertThat(errors(SERVER.post("/pet", BAD_CAT))).hasSize(2);
    assertThat(errors(SERVER.post("/home", "{\"pets\":[" + BAD_CAT + "]}"))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(classes = {OwnJackson.class, OwnMvc.class})
  void jacksonWithoutTheModuleDoesNotTurnValidationOff(Class<?> configuration) throws Exception {
    try (Server server = new Server(List.of(configuration))) {
      assertThat(errors(server.post("/cat", BAD_CAT))).hasSize(2);
      assertThat(server.get("/out/list?age=3").body()).isEqualTo("[" + CAT + "]");
      assertThat(server.get("/out/map?age=3").body()).isEqualTo("{\"1\":" + CAT + "}");
    }
  }

  @Test
  void maxBodySize() throws Exception {
    assertThat(SERVER.post("/pet", BodySizeTest.catOfSize(1024)).statusCode()).isEqualTo(200);
    String over = BodySizeTest.catOfSize(1025);
    for (BodyPublisher body : List.of(BodyPublishers.ofString(over), BodySizeTest.chunked(over))) {
      assertThat(
              problem(413, SERVER.post("/pet", "application/json", body)).get("errors").toString())
          .isEqualTo(
              "[{\"pointer\":\"\",\"code\":\"limit\","
                  + "\"message\":\"Value must be at most 1024 bytes long\"}]");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "2GB"})
  void sizeThatCannotBeHeldStopsTheStart(String size) {
    Throwable e =
        assertThrows(
            ConfigurationPropertiesBindException.class,
            () -> withoutWeb().properties("trueshape.max-body-size=" + size).run());
    assertThat(NestedExceptionUtils.getMostSpecificCause(e))
        .hasMessageThat()
        .isEqualTo("trueshape.max-body-size must be from 1B to 1GB");
  }

  @Test
  void applicationWithoutAServerStillGetsTheMapper() {
    try (ConfigurableApplicationContext context = withoutWeb().run()) {
      assertThat(context.getBean(JsonMapper.class).readValue(CAT, Pet.class)).isEqualTo(TOM);
      assertThat(context.getBeansOfType(ProblemAdvice.class)).isEmpty();
    }
  }

  @Test
  void propertiesAreDescribedForEditors() throws IOException {
    JsonNode metadata;
    URL classes = TrueshapeProperties.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader ours = new URLClassLoader(new URL[] {classes}, null);
        InputStream in = ours.getResourceAsStream("META-INF/spring-configuration-metadata.json")) {
      metadata = JsonMapper.shared().readTree(in).get("properties");
    }
    assertThat(metadata.findValuesAsString("name"))
        .containsExactly("trueshape.check-responses", "trueshape.max-body-size");
    assertThat(metadata.findValuesAsString("defaultValue")).containsExactly("true", "10MB");
    assertThat(metadata.findValuesAsString("description")).hasSize(2);
  }

  private static SpringApplicationBuilder withoutWeb() {
    return new SpringApplicationBuilder(NoWeb.class).web(WebApplicationType.NONE);
  }
}
