package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.services.Model.BAD_CAT;
import static dev.trueshape.services.Model.CAT;
import static dev.trueshape.services.Model.TOM;
import static dev.trueshape.services.Service.errors;
import static dev.trueshape.services.Service.problem;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.Patch;
import dev.trueshape.services.Model.Change;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Stack.class)
class JsonBodiesTest {
  private final Service service;

  JsonBodiesTest(Stack stack) {
    service = Service.plain(stack);
  }

  @Test
  void everyViolationIsInOneProblem() throws Exception {
    assertThat(service.post("/pet", CAT).body()).isEqualTo(TOM.toString());
    assertThat(errors(service.post("/pet", BAD_CAT)))
        .containsExactly("/name blank", "/age too_small");
    assertThat(errors(service.post("/entity", BAD_CAT))).hasSize(2);
    assertThat(errors(service.post("/pets", "[" + CAT + "," + BAD_CAT + ",1]")))
        .containsExactly("/1/name blank", "/1/age too_small", "/2 type");
    assertThat(errors(service.post("/home", "{\"pets\":[" + BAD_CAT + "]}")))
        .containsExactly("/pets/0/name blank", "/pets/0/age too_small");
    assertThat(errors(service.post("/pet", "{"))).containsExactly(" malformed_json");
  }

  @Test
  void missingBody() throws Exception {
    for (String body : List.of("", "null")) {
      assertThat(errors(service.post("/pet", body))).containsExactly(" required");
      assertThat(service.post("/maybe", body).body()).isEqualTo("null");
    }
    assertThat(errors(service.post("/pet", null, new byte[0]))).containsExactly(" required");
    assertThat(service.post("/pet", null, CAT.getBytes(UTF_8)).statusCode()).isEqualTo(415);
  }

  @Test
  void sizeLimit() throws Exception {
    String full = CAT + " ".repeat(4096 - CAT.length());
    assertThat(service.post("/pet", full).statusCode()).isEqualTo(200);
    assertThat(problem(413, service.post("/pet", full + " ")).at("/errors/0/code").stringValue())
        .isEqualTo("limit");
  }

  @Test
  void messagesAreInTheClientsLanguage() throws Exception {
    for (HttpResponse<String> response :
        List.of(
            service.post("/pet", BAD_CAT, "Accept-Language", "de"),
            service.get("/search?text=%20", "Accept-Language", "de"))) {
      assertThat(problem(400, response).at("/errors/0/message").stringValue())
          .isEqualTo("Der Wert darf nicht leer sein");
    }
  }

  @Test
  void partOfAMultipartRequest() throws Exception {
    String part =
        "--b\r\nContent-Disposition: form-data; name=\"pet\"\r\nContent-Type: application/json\r\n\r\n%s\r\n--b--\r\n";
    String type = "multipart/form-data; boundary=b";
    assertThat(service.post("/part", type, part.replace("%s", CAT).getBytes(UTF_8)).body())
        .isEqualTo(TOM.toString());
    assertThat(errors(service.post("/part", type, part.replace("%s", BAD_CAT).getBytes(UTF_8))))
        .hasSize(2);
  }

  @Test
  void viewOfAParameterKeepsAClientFromSettingAProperty() throws Exception {
    assertThat(service.post("/public-staff", "{\"data\":{\"name\":\"ann\",\"salary\":9}}").body())
        .isEqualTo("Raise[name=ann, salary=null]");
  }

  @Test
  void leftoverValidIsHarmless() throws Exception {
    assertThat(service.post("/change", "{}").body()).isEqualTo("false Optional.empty");
    assertThat(service.post("/change", "{\"name\":\"a\",\"note\":\"b\"}").body())
        .isEqualTo("true Optional[b]");
    assertThat(service.post("/changes", "[{},{\"name\":\"a\"}]").body()).isEqualTo("2");
    assertThat(errors(service.post("/change", "{\"name\":\" \"}"))).containsExactly("/name blank");
  }

  @Test
  void leftoverValidStillChecksWhatWeDoNot() throws Exception {
    assertThat(service.post("/staff", "{\"data\":{\"name\":\"a\",\"salary\":1}}").statusCode())
        .isEqualTo(200);
    assertThat(service.post("/staff", "{\"data\":{\"name\":\" \",\"salary\":1}}").statusCode())
        .isEqualTo(400);
    assertThat(service.post("/changes", "[{},{},{}]").statusCode()).isEqualTo(400);
  }

  @Test
  void jakartaStillReportsAnInstanceThatIsNotValid() {
    var jakarta = service.context.getBean(jakarta.validation.Validator.class);
    assertThat(jakarta.validate(new Change(Patch.absent(), Optional.empty()))).isEmpty();
    assertThat(jakarta.validate(new Change(Patch.of(" "), Optional.of("a")))).hasSize(1);
  }
}
