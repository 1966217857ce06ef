package dev.trueshape.adoption;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends the same requests to the shop before and after its DTOs are adopted. */
@Timeout(120)
class AdoptionTest {
  private static final JsonMapper JSON = JsonMapper.shared();
  private static final String SIGN_UP =
      "{'first_name':'Ada','last_name':'King','email_address':'%s@example.org'}";

  @TempDir static Path logs;
  private static RunningShop before;
  private static RunningShop after;

  @BeforeAll
  static void start() throws IOException {
    before = new RunningShop(false, logs.resolve("before"));
    after = new RunningShop(true, logs.resolve("after"));
  }

  @AfterAll
  static void stop() {
    before.close();
    after.close();
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "/valid.txt",
      delimiter = '|',
      emptyValue = "",
      quoteCharacter = '`',
      maxCharsPerColumn = 9999)
  void validDataGetsTheSameAnswer(String path, String json) throws Exception {
    HttpResponse<String> expected = before.send(path, json);
    HttpResponse<String> actual = after.send(path, json);
    assertWithMessage("%s", expected.body()).that(expected.statusCode()).isEqualTo(200);
    assertThat(JSON.readTree(actual.body())).isEqualTo(JSON.readTree(expected.body()));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/invalid.txt", delimiter = '|', quoteCharacter = '`')
  void invalidDataIsStillRefusedAndNowWithEveryReason(String path, String json, String errors)
      throws Exception {
    HttpResponse<String> actual = after.send(path, json);
    assertThat(before.send(path, json).statusCode()).isEqualTo(400);
    assertThat(actual.statusCode()).isEqualTo(400);
    assertThat(
            JSON.readTree(actual.body()).required("errors").values().stream()
                .map(
                    each ->
                        each.get("pointer").stringValue() + " " + each.get("code").stringValue())
                .collect(Collectors.joining(", ")))
        .isEqualTo(errors);
  }

  @Test
  void aValidatorThatThrowsIsTheServersFault() throws Exception {
    for (RunningShop shop : List.of(before, after)) {
      assertThat(shop.send("/customers", SIGN_UP.formatted("down")).statusCode()).isEqualTo(500);
      assertThat(shop.send("/batches", "{'first':" + SIGN_UP.formatted("down") + "}").statusCode())
          .isEqualTo(500);
    }
  }

  /** Once to read the body, and once more for the {@code @Valid} that is left on the parameter. */
  @Test
  void aRepositoryIsNotAskedForEachComponent() throws Exception {
    after.send("/lookups", "");
    after.send("/customers", SIGN_UP.formatted("ada"));
    assertThat(after.send("/lookups", "").body()).isEqualTo("2");
  }

  @Test
  void theApiDescriptionHasTheKeysOfTheData() throws Exception {
    JsonNode schemas =
        JSON.readTree(after.send("/v3/api-docs", "").body()).at("/components/schemas");
    assertThat(schemas.at("/SignUpRequest/properties/first_name").toString()).contains("Ada");
    assertThat(schemas.at("/CustomerResponse/properties/full_name/readOnly").booleanValue())
        .isTrue();
    assertThat(schemas.at("/Payment/discriminator/propertyName").stringValue()).isEqualTo("method");
    assertThat(schemas.at("/Preferences/properties/contact-by").toString()).contains("e-mail");
  }
}
