package dev.trueshape.spring.webflux;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.annotations.Validated;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/**
 * The starter with nothing beside it: no servlets, springdoc or Jakarta. tests/services has the
 * rest.
 */
class AloneTest {
  @Validated
  record Note(String text, int stars) {}

  @EnableAutoConfiguration
  @RestController
  static class Application {
    @PostMapping("/notes")
    Mono<Note> add(@RequestBody Mono<Note> note) {
      return note;
    }
  }

  @Test
  void validatesABody() throws Exception {
    try (ConfigurableApplicationContext context =
        SpringApplication.run(
            Application.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.shutdown=immediate",
            "--spring.main.banner-mode=off",
            "--logging.level.root=off")) {
      String valid = "{\"text\":\"a\",\"stars\":1}";
      assertThat(post(context, valid).body()).isEqualTo(valid);

      HttpResponse<String> refused = post(context, "{\"stars\":1.5}");
      assertThat(refused.statusCode()).isEqualTo(400);
      assertThat(JsonMapper.shared().readTree(refused.body()).findValuesAsString("pointer"))
          .containsExactly("/text", "/stars");
    }
  }

  private static HttpResponse<String> post(ApplicationContext context, String json)
      throws Exception {
    String port = context.getEnvironment().getProperty("local.server.port");
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/notes"))
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json))
                .build(),
            BodyHandlers.ofString());
  }
}
