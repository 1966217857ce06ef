package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.spring.Model.BAD_CAT;
import static dev.trueshape.spring.Model.CAT;
import static dev.trueshape.spring.Server.errors;
import static dev.trueshape.spring.Server.problem;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ProblemDocumentTest {
  private final Server server = Server.unconfigured();

  @Test
  void wholeDocument() throws Exception {
    String expected =
        """
        {"title": "Bad Request", "status": 400, "detail": "The request body is not valid.",
         "errors": [
           {"pointer": "/name", "code": "blank", "message": "Value must not be blank"},
           {"pointer": "/age", "code": "too_small", "message": "Value must be at least 0"}]}""";
    assertThat((Object) problem(400, server.post("/pet", BAD_CAT, "Accept-Language", "en")))
        .isEqualTo(JsonMapper.shared().readTree(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "de-AT", "en;q=0.5, de"})
  void messagesAreInTheRequestsLanguage(String languages) throws Exception {
    JsonNode problem = problem(400, server.post("/pet", BAD_CAT, "Accept-Language", languages));
    assertThat(problem.findValuesAsString("message"))
        .containsExactly("Der Wert darf nicht leer sein", "Value must be at least 0");
    assertThat(problem.get("title").stringValue()).isEqualTo("Fehlerhafte Anfrage");
  }

  @Test
  void soAreThoseOfMissingAndNestedValues() throws Exception {
    assertThat(server.post("/pet", "", "Accept-Language", "de").body()).contains("Der Wert fehlt");
    assertThat(server.post("/home", "{\"pets\":[null]}", "Accept-Language", "de").body())
        .contains("Der Wert fehlt");
  }

  @Test
  void languageWithoutATranslationGetsEnglish() throws Exception {
    assertThat(server.post("/pet", BAD_CAT, "Accept-Language", "fi").body())
        .contains("Value must not be blank");
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "text/html", "application/yaml", "image/png"})
  void documentIsSentWhateverIsAccepted(String accepted) throws Exception {
    assertThat(errors(server.post("/pet", BAD_CAT, "Accept", accepted))).hasSize(2);
  }

  @Test
  void documentDoesNotRepeatTheInput() throws Exception {
    HttpResponse<String> response = server.post("/pet", CAT.replace("3", "\"hunter2\""));
    assertThat(errors(response)).containsExactly("/age type");
    assertThat(response.body()).doesNotContain("hunter2");
  }
}
