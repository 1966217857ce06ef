package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.services.Model.BAD_CAT;
import static dev.trueshape.services.Model.CAT;
import static dev.trueshape.services.Model.TOM;
import static dev.trueshape.services.Service.errors;
import static dev.trueshape.services.Service.problem;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.http.codec.CodecCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.http.MediaType;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.smile.SmileMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The client picks the media type, and so must not pick whether a value is checked or hidden. */
@ParameterizedClass
@EnumSource(Stack.class)
class FormatsTest {
  static final Map<String, ObjectMapper> MAPPERS =
      Map.of(
          "application/json", new JsonMapper(),
          "application/yaml", new YAMLMapper(),
          "application/cbor", new CBORMapper(),
          "application/x-jackson-smile", new SmileMapper());

  private final Stack stack;
  private final Service service;

  FormatsTest(Stack stack) {
    this.stack = stack;
    this.service = Service.plain(stack);
  }

  /** WebFlux has no codec for YAML. */
  private List<String> formats() {
    return MAPPERS.keySet().stream()
        .filter(type -> stack == Stack.MVC || !type.endsWith("yaml"))
        .toList();
  }

  /** Nor can it write CBOR, or XML. */
  private List<String> writtenFormats() {
    return formats().stream().filter(type -> stack == Stack.MVC || !type.endsWith("cbor")).toList();
  }

  private HttpResponse<String> post(String path, String type, String json) throws Exception {
    return service.post(
        path, type, MAPPERS.get(type).writeValueAsBytes(JsonMapper.shared().readTree(json)));
  }

  @Test
  void jacksonsOtherFormatsAreValidated() throws Exception {
    for (String type : formats()) {
      assertThat(post("/pet", type, CAT).body()).isEqualTo(TOM.toString());
      assertThat(errors(post("/cat", type, BAD_CAT)))
          .containsExactly("/name blank", "/age too_small");
      assertThat(errors(post("/home", type, "{\"pets\":[" + BAD_CAT + "]}"))).hasSize(2);
      problem(413, post("/cat", type, CAT.replace("Tom", "Tom".repeat(2000))));
    }
  }

  @Test
  void xmlIsRefused() throws Exception {
    byte[] xml = "<Cat><name> </name><age>-1</age></Cat>".getBytes(UTF_8);
    for (String path : List.of("/cat", "/entity", "/home")) {
      assertThat(service.post(path, "application/xml", xml).statusCode()).isEqualTo(415);
    }
  }

  @Test
  void noFormatShowsAHiddenComponent() throws Exception {
    for (String path : List.of("/out/account", "/out/untyped-account")) {
      for (String type : writtenFormats()) {
        String body = service.get(path, "Accept", type).body();
        assertThat(body).contains("ann");
        assertThat(body).doesNotContain("s3cret");
      }
      assertThat(service.get(path, "Accept", "application/xml").body()).doesNotContain("s3cret");
    }
  }

  @Test
  void noFormatSendsAnInvalidValue() throws Exception {
    for (String type : writtenFormats()) {
      for (String path : List.of("/out/cat", "/out/home")) {
        assertThat(service.get(path + "?age=3", "Accept", type).body()).contains("Tom");
        assertWithMessage(type + path)
            .that(service.get(path + "?age=-1", "Accept", type).statusCode())
            .isEqualTo(500);
      }
    }
  }

  /** Gives WebFlux a format of which Trueshape knows nothing, as XML is under MVC. */
  static class OwnXml {
    @Bean
    CodecCustomizer xml() {
      return codecs ->
          codecs
              .defaultCodecs()
              .jacksonXmlEncoder(
                  new JacksonJsonEncoder(new JsonMapper(), MediaType.APPLICATION_XML) {});
    }
  }

  @Test
  void anotherLibraryWritesOnlyWhatIsValidAndHasNothingToHide() throws Exception {
    String[] xml = {"Accept", "application/xml"};
    try (Service other = new Service(stack, List.of(OwnXml.class))) {
      assertThat(other.get("/out/home?age=3", xml).body()).contains("Tom");
      assertThat(other.get("/out/home?age=-1", xml).statusCode()).isEqualTo(500);
      assertThat(other.get("/out/row", xml).body()).contains("row");
      assertThat(other.get("/out/account", xml).statusCode()).isEqualTo(406);
      assertThat(other.get("/out/untyped-account", xml).statusCode()).isEqualTo(406);
    }
  }

  @Test
  void whatJacksonHidesStaysHidden() throws Exception {
    assertThat(service.get("/out/staff").body()).isEqualTo("{\"data\":{\"name\":\"ann\"}}");
    assertThat(service.get("/out/badge").body())
        .isEqualTo("{\"cat\":{\"type\":\"cat\",\"name\":\"Tom\"}}");
  }

  @Test
  void uncheckedResponsesShowOldRowsAndStillHide() throws Exception {
    try (Service lenient = new Service(stack, List.of(), "trueshape.check-responses=false")) {
      assertThat(lenient.get("/out/cat?age=-1").body()).isEqualTo(CAT.replace("3", "-1"));
      assertThat(lenient.get("/out/home?age=-1").body()).contains("\"age\":-1");
      assertThat(
              lenient.get("/out/cat?age=-1", "Accept", "application/x-jackson-smile").statusCode())
          .isEqualTo(200);
      assertThat(lenient.get("/out/account").body()).isEqualTo("{\"name\":\"ann\"}");
      assertThat(errors(lenient.post("/home", "{\"pets\":[" + BAD_CAT + "]}"))).hasSize(2);
    }
  }
}
