package dev.trueshape.behaviour.support;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** Has Jackson 3, with its default settings, say what a validator must read and write. */
public final class AsJackson {
  public static final JsonMapper JACKSON = new JsonMapper();

  private AsJackson() {}

  /** Asserts that each document, which has apostrophes for quotes, is read and written alike. */
  public static <T> void asJackson(Class<T> type, String... documents) {
    Validator<T> validator = Cases.validatorOf(type);
    SchemaOracle schema = new SchemaOracle(validator);
    for (String document : documents) {
      String json = document.replace('\'', '"');
      assertWrites(type, assertReads(type, json));
      schema.assertAgrees(json, validator.validateJson(json));
    }
  }

  /** Asserts that text and its tree give the value that Jackson gives, and returns that. */
  public static <T> T assertReads(Class<T> type, String json) {
    T value = JACKSON.readValue(json, type);
    Validator<T> validator = Cases.validatorOf(type);
    for (ValidationResult<T> result :
        List.of(
            validator.validateJson(json),
            validator.validate(JACKSON.readValue(json, Object.class)))) {
      assertWithMessage("%s", json).that(result.violations()).isEmpty();
      assertWithMessage("%s", json)
          .that(Values.data(result.orElseThrow()))
          .isEqualTo(Values.data(value));
    }
    assertWithMessage("as the instance %s", value)
        .that(validator.validate(value).violations())
        .isEmpty();
    return value;
  }

  /**
   * Asserts that a value is written as Jackson writes it, key order aside, and returns that text.
   */
  public static <T> String assertWrites(Class<T> type, T value) {
    String json = JACKSON.writerFor(type).writeValueAsString(value);
    assertWithMessage("%s", value)
        .that(Values.data(Json.tree(Cases.validatorOf(type).toJson(value))))
        .isEqualTo(Values.data(Json.tree(json)));
    return json;
  }
}
