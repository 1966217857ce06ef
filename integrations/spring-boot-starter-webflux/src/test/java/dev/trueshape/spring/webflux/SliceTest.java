package dev.trueshape.spring.webflux;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A test slice validates as the whole application does, with nothing to import. */
@WebFluxTest(properties = {"spring.main.banner-mode=off", "logging.level.root=off"})
class SliceTest {
  @Configuration(proxyBeanMethods = false)
  @RestController
  static class Application {
    @PostMapping("/notes")
    String add(@RequestBody AloneTest.Note note) {
      return note.text();
    }
  }

  @Test
  void refusesAFractionForAWholeNumber(@Autowired WebTestClient client) {
    client
        .post()
        .uri("/notes")
        .contentType(MediaType.APPLICATION_JSON)
        .bodyValue("{\"text\":\"a\",\"stars\":1.5}")
        .exchange()
        .expectStatus()
        .isBadRequest()
        .expectBody()
        .jsonPath("$.errors[0].pointer")
        .isEqualTo("/stars");
  }
}
