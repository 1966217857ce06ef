package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.Validator;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Json;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The text of {@code jsonSchema()}. Its verdicts are checked on every row of every other test. */
class SchemaTest {
  private static Object at(Validator<?> validator, String... path) {
    Object node = Json.tree(validator.jsonSchema());
    for (String step : path) {
      node =
          node instanceof List<?> items
              ? items.get(Integer.parseInt(step))
              : ((Map<?, ?>) node).get(step);
    }
    return node;
  }

  /**
   * A place on the {@code map}.
   *
   * @param x Steps east of the "origin".
   */
  @Tuple
  record Point(int x, @Min(0) int y) {}

  /**
   * A way between two points.
   *
   * @param name What it is called.
   */
  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Route(
      @Size(min = 1, max = 9) String name,
      Point from,
      Point to,
      @Default("3") @Max(5) int stars,
      @Default("[\"a\"]") Set<String> tags,
      @Email Optional<String> owner,
      List<Route> detours) {}

  private static final Validator<Route> ROUTE = SchemaTest_RouteValidator.INSTANCE;

  @Test
  void sharedAndRecursiveTypesAreDefinedOnce() {
    assertThat(at(ROUTE, "$schema")).isEqualTo("https://json-schema.org/draft/2020-12/schema");
    assertThat(at(ROUTE, "$ref")).isEqualTo("#/$defs/Route");
    assertThat(((Map<?, ?>) at(ROUTE, "$defs")).keySet()).containsExactly("Point", "Route");
    assertThat(at(ROUTE, "$defs", "Route", "properties", "to", "$ref")).isEqualTo("#/$defs/Point");
  }

  @Test
  void constraintsAndDefaultsAreKeywords() {
    assertThat((Map<?, ?>) at(ROUTE, "$defs", "Route"))
        .containsAtLeast(
            "required", List.of("name", "from", "to", "detours"), "additionalProperties", false);
    assertThat((Map<?, ?>) at(ROUTE, "$defs", "Route", "properties", "name"))
        .containsAtLeast("type", "string", "minLength", 1, "maxLength", 9);
    assertThat((Map<?, ?>) at(ROUTE, "$defs", "Route", "properties", "stars"))
        .containsAtLeast("type", "integer", "maximum", 5, "default", 3);
    assertThat((Map<?, ?>) at(ROUTE, "$defs", "Route", "properties", "tags"))
        .containsAtLeast("uniqueItems", true, "default", List.of("a"));
    assertThat(at(ROUTE, "$defs", "Point", "prefixItems", "1", "minimum")).isEqualTo(0);
    assertThat(ROUTE.jsonSchema()).contains("\"format\":\"email\"");
  }

  @Test
  void javadocGivesTheDescriptions() {
    assertThat(at(ROUTE, "$defs", "Route", "description")).isEqualTo("A way between two points.");
    assertThat(at(ROUTE, "$defs", "Route", "properties", "name", "description"))
        .isEqualTo("What it is called.");
    assertThat(at(ROUTE, "$defs", "Point", "description")).isEqualTo("A place on the map.");
    assertThat(at(ROUTE, "$defs", "Point", "prefixItems", "0", "description"))
        .isEqualTo("Steps east of the \"origin\".");
  }

  @Tag(value = "ping", key = "op")
  record Ping() {}

  @Test
  void aTagIsAConstant() {
    assertThat(at(validatorOf(Ping.class), "properties", "op", "const")).isEqualTo("ping");
  }

  static final class Other {
    @Validated
    record Point(String name) {}

    private Other() {}
  }

  @Validated
  record Box<T>(T value) {}

  @Validated
  record Namesakes(Point a, Other.Point b, Box<String> c, Box<Integer> d, Box<@Min(5) Integer> e) {}

  @Test
  void typesOfOneNameStayApart() {
    cases(Namesakes.class)
        .rows(
            """
        {"a":[1,2],"b":{"name":"n"},"c":{"value":"s"},"d":{"value":1},"e":{"value":5}} => ok
        {"a":[1,2],"b":[1,2],"c":{"value":"s"},"d":{"value":1},"e":{"value":5}} => b:type
        {"a":[1,2],"b":{"name":"n"},"c":{"value":"s"},"d":{"value":"s"},"e":{"value":5}} => d.value:type
        {"a":[1,2],"b":{"name":"n"},"c":{"value":"s"},"d":{"value":1},"e":{"value":1}} => e.value:too_small
        """);
  }

  @Validated
  record Reserved(
      @Key("$ref") @Default("0") int ref, @Default("{\"$ref\":0}") Map<String, Integer> defaults) {}

  @Test
  void aUsersKeyIsNeverTakenForAKeyword() {
    assertThat(at(validatorOf(Reserved.class), "properties", "defaults", "default"))
        .isEqualTo(Map.of("$ref", 0));
    cases(Reserved.class).rows("{\"$ref\":\"x\"} => [\"$ref\"]:type");
  }
}
