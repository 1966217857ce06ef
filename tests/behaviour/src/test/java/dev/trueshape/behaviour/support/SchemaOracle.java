package dev.trueshape.behaviour.support;

import static com.google.common.truth.Truth.assertWithMessage;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** An independent JSON Schema validator, set to a schema that one of ours wrote. */
public final class SchemaOracle {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

  /** The copy of the dialect's own schema in networknt's jar. */
  private static final Schema DIALECT =
      REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

  /** The violations that no schema can find, or that it only annotates. */
  private static final Set<String> BEYOND_A_SCHEMA =
      Set.of("check", "format", "too_early", "too_late", "limit");

  private final String text;
  private final Schema schema;

  public SchemaOracle(Validator<?> validator) {
    text = validator.jsonSchema();
    assertWithMessage("faults of %s", text).that(DIALECT.validate(node(text))).isEmpty();
    schema = REGISTRY.getSchema(text);
  }

  public boolean accepts(String json) {
    return schema.validate(node(json)).isEmpty();
  }

  /** Asserts that the schema reaches the verdict of a result, if a schema can. */
  public void assertAgrees(String json, ValidationResult<?> result) {
    if (result.ok()
        || result.violations().stream().anyMatch(v -> !BEYOND_A_SCHEMA.contains(v.code()))) {
      assertWithMessage("the schema's verdict on %s, which is %s, by %s", json, result, text)
          .that(accepts(json))
          .isEqualTo(result.ok());
    }
  }

  private static JsonNode node(String json) {
    return Json.MAPPER.readTree(json);
  }
}
