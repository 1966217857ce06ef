package dev.trueshape.boot3;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A real service on Spring Boot 3, with the Jackson 2 that it brings. */
class Boot3Test {
  private static final String CAT = "{\"type\":\"cat\",\"pet_name\":\"Tom\",\"age\":3}";

  @AutoClose
  private static final ConfigurableApplicationContext SERVICE =
      SpringApplication.run(
          Application.class,
          "--server.address=127.0.0.1",
          "--server.port=0",
          "--server.shutdown=immediate",
          "--spring.main.banner-mode=off",
          "--logging.level.root=off");

  @Tag(key = "type")
  sealed interface Pet {}

  @Tag("cat")
  @Validated(naming = Naming.SNAKE_CASE)
  record Cat(@NotBlank String petName, @Min(0) int age, @Key(write = false) Optional<String> chip)
      implements Pet {}

  @Validated
  record Reply<T>(T data) {}

  interface Public {}

  record Staff(@JsonView(Public.class) String name, int salary) {}

  @EnableAutoConfiguration
  @RestController
  @Import(TrueshapeSetup.class)
  static class Application {
    @PostMapping("/pets")
    List<Pet> add(@RequestBody List<Pet> pets) {
      return pets;
    }

    @GetMapping("/staff")
    @JsonView(Public.class)
    Reply<Staff> staff() {
      return new Reply<>(new Staff("ann", 100));
    }
  }

  private static HttpResponse<String> send(String path, String json) throws Exception {
    String port = SERVICE.getEnvironment().getProperty("local.server.port");
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    if (json != null) {
      request.header("Content-Type", "application/json").POST(BodyPublishers.ofString(json));
    }
    return HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofString());
  }

  @Test
  void itIsSpringBoot3() {
    assertThat(SpringBootVersion.getVersion()).startsWith("3.");
  }

  @Test
  void validBodyTravelsInOurShapeWithoutWhatIsHidden() throws Exception {
    assertThat(send("/pets", "[" + CAT.replace("}", ",\"chip\":\"x\"}") + "]").body())
        .isEqualTo("[" + CAT + "]");
    assertThat(send("/staff", null).body()).isEqualTo("{\"data\":{\"name\":\"ann\"}}");
  }

  @Test
  void invalidBodyGetsEveryViolation() throws Exception {
    HttpResponse<String> response =
        send("/pets", "[" + CAT + ",{\"type\":\"cat\",\"age\":1.5},{}]");
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(new ObjectMapper().readTree(response.body()).findValuesAsText("pointer"))
        .containsExactly("/1/pet_name", "/1/age", "/2/type");
    assertThat(send("/pets", "[").statusCode()).isEqualTo(400);
  }

  @Test
  void springdocDescribesTheValidatorsShape() throws Exception {
    JsonNode schemas =
        new ObjectMapper().readTree(send("/v3/api-docs", null).body()).at("/components/schemas");
    assertThat(schemas.at("/Pet/discriminator/propertyName").asText()).isEqualTo("type");
    assertThat(schemas.at("/Cat/properties").has("pet_name")).isTrue();
  }
}
