package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** What a record hides does not come from a client, and does not go to one. */
class HiddenComponentsTest {
  @Validated
  record Account(
      String name,
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Size(min = 8) String password,
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) boolean admin,
      @JsonIgnore String hash) {}

  @RestController
  static class Accounts {
    @PostMapping("/accounts")
    List<Account> create(@RequestBody Account sent) {
      return List.of(
          new Account(sent.name() + " " + sent.hash(), null, sent.admin(), "#" + sent.password()));
    }
  }

  @Test
  void aClientNeitherSetsNorSeesThem() throws Exception {
    try (Server server = new Server(List.of(Accounts.class))) {
      String body = "{\"name\":\"a\",\"password\":\"long enough\",\"admin\":true,\"hash\":\"h\"}";

      assertThat(server.post("/accounts", body).body())
          .isEqualTo("[{\"name\":\"a null\",\"admin\":false}]");
      assertThat(Server.errors(server.post("/accounts", body.replace("long enough", "x"))))
          .containsExactly("/password too_short");
    }
  }
}
