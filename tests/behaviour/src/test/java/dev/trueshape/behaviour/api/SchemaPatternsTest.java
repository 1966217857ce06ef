package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.Validator;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Json;
import dev.trueshape.behaviour.support.SchemaOracle;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A schema's patterns are ECMA-262, and refuse nothing that the validator accepts. */
class SchemaPatternsTest {
  @Validated
  record Upload(
      @Pattern(regexp = ".+\\.csv", flags = Pattern.Flag.CASE_INSENSITIVE) String name,
      @Pattern(regexp = "\\p{Upper}+\\-\\d") String code,
      @Pattern(regexp = "(?>a|ab)c") String atomic) {}

  private static final Validator<Upload> UPLOAD = SchemaPatternsTest_UploadValidator.INSTANCE;

  @Brand
  record Title(@NotBlank String text) {}

  private static final Validator<Title> TITLE = SchemaPatternsTest_TitleValidator.INSTANCE;

  @Test
  void javasSyntaxIsTranslatedOrLeftOut() {
    assertThat(((Map<?, ?>) Json.tree(UPLOAD.jsonSchema())).get("properties"))
        .isEqualTo(
            Map.of(
                "name", Map.of("type", "string", "pattern", "^(?:.+\\.[Cc][Ss][Vv])$"),
                "code", Map.of("type", "string", "pattern", "^(?:[A-Z]+-\\d)$"),
                "atomic", Map.of("type", "string")));
  }

  @Test
  void whatIsLeftOutIsStillValidated() {
    SchemaOracle schema = new SchemaOracle(UPLOAD);
    String upload = "{\"name\":\"A.CSV\",\"code\":\"AB-1\",\"atomic\":\"%s\"}";

    assertThat(UPLOAD.validateJson(upload.formatted("ac")).ok()).isTrue();
    assertThat(UPLOAD.validateJson(upload.formatted("abc")).ok()).isFalse();
    assertThat(schema.accepts(upload.formatted("abc"))).isTrue();
  }

  @Test
  void theSchemaAndTheValidatorAgreeOnEveryBlankCharacter() {
    SchemaOracle schema = new SchemaOracle(TITLE);
    for (int unit = 0; unit < Character.MIN_SURROGATE; unit++) {
      String json = "\"\\u%04x\"".formatted(unit);
      assertWithMessage(json).that(schema.accepts(json)).isEqualTo(TITLE.validateJson(json).ok());
    }
  }
}
