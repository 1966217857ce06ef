package dev.trueshape.spring;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.spring.Model.BAD_CAT;
import static dev.trueshape.spring.Model.CAT;
import static dev.trueshape.spring.Model.TOM;
import static dev.trueshape.spring.Server.errors;
import static dev.trueshape.spring.Server.problem;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestBodyTest {
  private final Server server = Server.unconfigured();

  @ParameterizedTest
  @ValueSource(strings = {"/pet", "/cat", "/optional", "/not-required"})
  void oneValue(String path) throws Exception {
    assertThat(server.post(path, CAT).body()).contains(TOM.toString());
    assertThat(errors(server.post(path, BAD_CAT))).containsExactly("/name blank", "/age too_small");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/list", "/array", "/entity"})
  void manyValues(String path) throws Exception {
    assertThat(server.post(path, "[" + CAT + "]").body()).isEqualTo("[" + TOM + "]");
    assertThat(errors(server.post(path, "[" + BAD_CAT + "," + CAT + ",null]")))
        .containsExactly("/0/name blank", "/0/age too_small", "/2 required")
        .inOrder();
  }

  @Test
  void map() throws Exception {
    assertThat(server.post("/map", "{\"7\":[[1,2]]}").body())
        .isEqualTo("{UserId[value=7]=[Point[x=1, y=2]]}");
    assertThat(errors(server.post("/map", "{\"0\":[[1,2],[1,2]]}")))
        .containsExactly("/0 too_small", "/0/1 duplicate_item");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page", "/inherited-page"})
  void genericType(String path) throws Exception {
    assertThat(server.post(path, "{\"items\":[" + CAT + "],\"number\":1}").statusCode())
        .isEqualTo(200);
    assertThat(errors(server.post(path, "{\"items\":[{}],\"number\":0}")))
        .containsExactly("/items/0/type missing_tag", "/number too_small");
  }

  @Test
  void genericTypeOfPlainBeans() throws Exception {
    String page = "{\"items\":[{\"text\":\"a\",\"stars\":1}],\"number\":1}";
    assertThat(server.post("/page-of-notes", page).body()).isEqualTo(page);
    assertThat(errors(server.post("/page-of-notes", "{\"items\":[[]]}")))
        .containsExactly("/items/0 check", "/number required");
  }

  @Test
  void typeVariableOfAController() throws Exception {
    assertThat(server.post("/inherited", CAT).body()).isEqualTo(CAT);
    assertThat(errors(server.post("/inherited", BAD_CAT))).hasSize(2);
    assertThat(errors(server.post("/inherited", ""))).containsExactly(" required");
  }

  @Test
  void valueInsideAPlainBean() throws Exception {
    assertThat(server.post("/home", "{\"pets\":[" + CAT + "]}").body()).contains(TOM.toString());
    assertThat(errors(server.post("/home", "{\"pets\":[" + BAD_CAT + ",1]}")))
        .containsExactly("/pets/0/name blank", "/pets/0/age too_small", "/pets/1 type");
  }

  @Test
  void partOfAMultipartRequest() throws Exception {
    String parts =
        "--b\r\nContent-Disposition: form-data; name=\"pet\"\r\n"
            + "Content-Type: application/json\r\n\r\n"
            + BAD_CAT
            + "\r\n--b--\r\n";
    assertThat(
            errors(
                server.post(
                    "/part", "multipart/form-data; boundary=b", BodyPublishers.ofString(parts))))
        .containsExactly("/name blank", "/age too_small");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null"})
  void noBody(String body) throws Exception {
    assertThat(errors(server.post("/pet", body))).containsExactly(" required");
    assertThat(errors(server.post("/list", body))).containsExactly(" required");
    assertThat(server.post("/optional", body).body()).isEqualTo("Optional.empty");
    assertThat(server.post("/not-required", body).body()).isEqualTo("null");
    assertThat(server.post("/entity", body).body()).isEqualTo("null");
  }

  @Test
  void noBodyAndNoContentType() throws Exception {
    assertThat(errors(server.post("/pet", null, BodyPublishers.noBody())))
        .containsExactly(" required");
    assertThat(server.post("/optional", null, BodyPublishers.noBody()).statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "{\"type\":", CAT + CAT, "<html>"})
  void badSyntax(String body) throws Exception {
    assertThat(errors(server.post("/pet", body))).containsExactly(" malformed_json");
  }

  @Test
  void deepNesting() throws Exception {
    String deep = "{\"type\":\"cat\",\"x\":" + "[".repeat(100_000) + "]".repeat(100_000) + "}";
    assertThat(problem(400, server.post("/pet", deep)).at("/errors/0/code").stringValue())
        .isEqualTo("limit");
  }

  @Test
  void mediaTypeWithAJsonSuffix() throws Exception {
    assertThat(
            errors(server.post("/pet", "application/vnd.pet+json", BodyPublishers.ofString("1"))))
        .containsExactly(" type");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "ISO-8859-1", "windows-1252"})
  void declaredCharset(String charset) throws Exception {
    BodyPublisher body =
        BodyPublishers.ofString(CAT.replace("Tom", "Zo\u00eb"), Charset.forName(charset));
    assertThat(server.post("/pet", "application/json;charset=" + charset, body).body())
        .isEqualTo("Cat[name=Zo\u00eb, age=3]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ";charset=UTF-8", ";charset=windows-1252"})
  void byteThatTheCharsetLacksIsNotReplaced(String parameter) throws Exception {
    BodyPublisher body = BodyPublishers.ofString(CAT.replace("Tom", "T\u0081m"), ISO_8859_1);
    assertThat(errors(server.post("/pet", "application/json" + parameter, body)))
        .containsExactly(" malformed_json");
  }
}
