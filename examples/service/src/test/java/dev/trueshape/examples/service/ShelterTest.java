package dev.trueshape.examples.service;

import static com.google.common.truth.Truth.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The requests that docs/spring-boot.md shows, against the running service. */
class ShelterTest {
  @AutoClose
  private static final ConfigurableApplicationContext SERVICE =
      SpringApplication.run(
          Shelter.class,
          "--server.port=0",
          "--spring.main.banner-mode=off",
          "--logging.level.root=warn");

  private static HttpRequest.Builder at(String path) {
    String port = SERVICE.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private static HttpRequest.Builder post(String path, String json) {
    return at(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(json));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofString());
  }

  @Test
  void keepsOnlyValidPets() throws Exception {
    String rex = "{\"type\":\"dog\",\"name\":\"Rex\",\"lastSeen\":[13.4,52.5]}";
    String tom = "{\"type\":\"cat\",\"name\":\"Tom\",\"age\":3}";

    assertThat(send(post("/pets", rex)).statusCode()).isEqualTo(201);
    assertThat(send(post("/pets/batch", "[" + tom + ",{}]")).statusCode()).isEqualTo(400);
    assertThat(send(post("/pets/batch", "[" + tom + "]")).statusCode()).isEqualTo(204);
    assertThat(send(at("/pets")).body()).isEqualTo("[" + rex + "," + tom + "]");
  }

  @Test
  void explainsEveryErrorInTheClientsLanguage() throws Exception {
    String cat = "{\"type\":\"cat\",\"name\":\" \",\"age\":-1}";
    String problem = send(post("/pets", cat).header("Accept-Language", "de")).body();

    assertThat(JsonMapper.shared().readTree(problem).findValuesAsString("message"))
        .containsExactly("Der Wert darf nicht leer sein", "Der Wert muss mindestens 0 sein");
  }

  @Test
  void publishesTheSchema() throws Exception {
    JsonNode schema = JsonMapper.shared().readTree(send(at("/pets/schema")).body());

    assertThat(schema.findValuesAsString("const")).containsAtLeast("cat", "dog");
  }
}
