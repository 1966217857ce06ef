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

  private static HttpRequest.Builder patch(String path, String json) {
    return post(path, json).method("PATCH", BodyPublishers.ofString(json));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient().send(request.build(), BodyHandlers.ofString());
  }

  @Test
  void keepsFindsAndChangesOnlyValidPets() throws Exception {
    String rex = "{\"type\":\"dog\",\"name\":\"Rex\",\"lastSeen\":[13.4,52.5]}";
    String tom = "{\"type\":\"cat\",\"name\":\"Tom\",\"age\":3}";

    assertThat(
            send(post("/stays", "{\"id\":9,\"finderPhone\":\"555\",\"pet\":" + rex + "}")).body())
        .isEqualTo("{\"id\":1,\"pet\":" + rex + "}");
    assertThat(send(post("/stays", "{\"pet\":{}}")).statusCode()).isEqualTo(400);
    assertThat(send(post("/stays", "{\"pet\":" + tom + ",\"note\":\"shy\"}")).statusCode())
        .isEqualTo(201);

    assertThat(send(at("/stays?name=to")).body())
        .isEqualTo("[{\"id\":2,\"pet\":" + tom + ",\"note\":\"shy\"}]");
    assertThat(send(at("/stays?limit=0")).body()).contains("\"parameter\":\"limit\"");

    assertThat(send(patch("/stays/2", "{}")).body()).contains("shy");
    assertThat(send(patch("/stays/2", "{\"note\":null}")).body()).doesNotContain("note");
    assertThat(send(patch("/stays/2", "{\"note\":\" \"}")).statusCode()).isEqualTo(400);
    assertThat(send(patch("/stays/0", "{}")).statusCode()).isEqualTo(400);
    assertThat(send(patch("/stays/3", "{}")).statusCode()).isEqualTo(404);
  }

  @Test
  void explainsEveryErrorInTheClientsLanguage() throws Exception {
    String cat = "{\"type\":\"cat\",\"name\":\" \",\"age\":-1}";
    String problem =
        send(post("/stays", "{\"pet\":" + cat + "}").header("Accept-Language", "de")).body();

    assertThat(JsonMapper.shared().readTree(problem).findValuesAsString("message"))
        .containsExactly("Der Wert darf nicht leer sein", "Der Wert muss mindestens 0 sein");
  }

  @Test
  void publishesItsDocumentAndSwaggerUi() throws Exception {
    JsonNode schemas =
        JsonMapper.shared().readTree(send(at("/v3/api-docs")).body()).at("/components/schemas");

    assertThat(schemas.at("/Pet/discriminator/mapping").propertyNames())
        .containsExactly("cat", "dog");
    assertThat(schemas.at("/Stay/properties/finderPhone/writeOnly").booleanValue()).isTrue();
    assertThat(send(at("/swagger-ui/index.html")).statusCode()).isEqualTo(200);
  }
}
