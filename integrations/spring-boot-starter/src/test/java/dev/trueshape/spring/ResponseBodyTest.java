package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.spring.Model.CAT;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseBodyTest {
  private final Server server = Server.unconfigured();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          union        | %s
          variant      | %s
          object       | %s
          optional     | %s
          future       | %s
          entity       | %s
          list         | [%s]
          untyped-list | [%s]
          page         | {"items":[%s],"number":1}
          map          | {"1":%s}
          home         | {"street":"a","pets":[%s]}
          """)
  void validIsWrittenAndInvalidIsAServerError(String path, String shape) throws Exception {
    HttpResponse<String> valid = server.get("/out/" + path + "?age=3");
    assertThat(valid.body()).isEqualTo(shape.replace("%s", CAT));
    assertThat(valid.headers().firstValue("Content-Type")).hasValue("application/json");

    HttpResponse<String> invalid = server.get("/out/" + path + "?age=-1");
    assertThat(invalid.statusCode()).isEqualTo(500);
    assertThat(invalid.body()).doesNotContain("Tom");
    assertThat(invalid.body()).doesNotContain("at least");
  }

  @Test
  void longListIsCheckedBeforeAnyOfItIsSent() throws Exception {
    assertThat(server.get("/out/list?age=-1&after=5000").statusCode()).isEqualTo(500);
  }

  @Test
  void plainBeanThatIsPartlySentDoesNotPassForWhole() throws Exception {
    assertThat(server.get("/out/home?age=3&after=5000").statusCode()).isEqualTo(200);
    assertThrows(IOException.class, () -> server.get("/out/home?age=-1&after=5000"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/vnd.pet+json", "application/json;charset=UTF-16BE"})
  void acceptedTypeIsHonoured(String type) throws Exception {
    HttpResponse<String> response = server.get("/out/dog", "Accept", type);
    assertThat(response.headers().firstValue("Content-Type")).hasValue(type);
    assertThat(response.body())
        .isEqualTo("{\"type\":\"dog\",\"name\":\"R\u00e9x\",\"lastSeen\":[1,2]}");
  }

  @Test
  void serverSentEvents() throws Exception {
    assertThat(server.get("/out/events").body().replace("data: ", "data:"))
        .isEqualTo("data:" + CAT + "\n\ndata:[1,2]\n\n");
  }

  @Test
  void badAnswerOfAnotherServiceIsNotTheClientsFault() throws Exception {
    assertThat(server.get("/out/upstream?path=union").body()).isEqualTo(CAT);
    assertThat(server.get("/out/upstream?path=dog").statusCode()).isEqualTo(500);
  }
}
