package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;

import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other types, and requests that no converter takes, get the answer that the application gives
 * without the starter.
 */
class UntouchedTest {
  @AutoClose
  private static final Server WITHOUT =
      new Server(
          List.of(), "spring.autoconfigure.exclude=" + TrueshapeAutoConfiguration.class.getName());

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200 | /note          | application/json | */*              | {"text":"a","stars":"1"}
          400 | /note          | application/json | */*              | {"stars":[]}
          400 | /note          | application/json | */*              | ''
          200 | /text          | application/json | */*              | {not json
          400 | /sorted        | application/json | */*              | {}
          415 | /pet           | text/plain       | */*              | {}
          415 | /pet           | application/json;charset=none | */* | {}
          200 | /note          | application/yaml | application/yaml | {text: a, stars: "1"}
          400 | /note          | application/yaml | */*              | ''
          406 | /page-of-notes | application/json | image/png        | {"items":[],"number":1}
          """)
  void sameAnswer(int status, String path, String type, String accepted, String body)
      throws Exception {
    BodyPublisher sent = BodyPublishers.ofString(body);
    HttpResponse<String> with = Server.unconfigured().post(path, type, sent, "Accept", accepted);
    HttpResponse<String> without = WITHOUT.post(path, type, sent, "Accept", accepted);

    assertThat(with.statusCode()).isEqualTo(status);
    assertThat(essence(with)).isEqualTo(essence(without));
  }

  @Test
  void sizeLimitIsForValidatedTypesOnly() throws Exception {
    String note = "{\"text\":\"a\"," + " ".repeat(11 << 20) + "\"stars\":1}";
    assertThat(Server.unconfigured().post("/note", note).statusCode()).isEqualTo(200);
  }

  private static List<Object> essence(HttpResponse<String> response) {
    return List.of(
        response.statusCode(),
        response.headers().allValues("Content-Type"),
        response.headers().allValues("Accept"),
        response.body().replaceAll("\"timestamp\":\"[^\"]*\"", ""));
  }
}
