package dev.trueshape.openapi;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** swagger-core on its own, which finds the converter as a service. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class TrueshapeModelConverterTest {
  private final boolean openApi31;

  TrueshapeModelConverterTest(boolean openApi31) {
    this.openApi31 = openApi31;
  }

  private JsonNode componentsOf(Type type) {
    return (openApi31 ? Json31.mapper() : Json.mapper())
        .valueToTree(ModelConverters.getInstance(openApi31).readAll(type));
  }

  private static List<String> namesIn(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }

  @Validated
  record Page<T>(List<T> items) {}

  enum Level {
    @JsonProperty("lo")
    LOW
  }

  @Validated
  record Pages(
      Page<String> words, Page<Long> ids, Page<Set<UUID>> keys, Page<Page<Point>> points) {}

  @Tuple
  record Point(float x, double y) {}

  @Test
  void eachInstanceOfAGenericTypeHasItsOwnName() {
    assertThat(namesIn(componentsOf(Pages.class)))
        .containsExactly(
            "Pages",
            "PageString",
            "PageLong",
            "PageSetUUID",
            "PagePagePoint",
            "PagePoint",
            "Point");
  }

  @Test
  void formatStandsForTheRangeOfADouble() {
    JsonNode components = componentsOf(new TypeReference<Page<Double>>() {}.getType());
    assertThat(components.at("/PageDouble/properties/items/items").toString())
        .isEqualTo("{\"type\":\"number\",\"format\":\"double\"}");
  }

  @Test
  void enumAsArgumentHasJacksonsNames() {
    JsonNode components = componentsOf(new TypeReference<Page<Level>>() {}.getType());
    assertThat(components.at("/PageLevel/properties/items/items/enum").toString())
        .isEqualTo("[\"lo\"]");
  }

  /** Not validated, and leads back to a type that is. */
  record Team(String name, Page<Team> parts) {}

  @Test
  void plainBeansAndValidatedTypesMayHoldEachOther() {
    JsonNode components = componentsOf(Team.class);
    assertThat(components.at("/Team/properties/parts/$ref").asText()).endsWith("/PageTeam");
    assertThat(components.at("/PageTeam/properties/items/items/$ref").asText()).endsWith("/Team");
  }

  interface Sales {
    @Validated
    record Item(int price) {}
  }

  interface Stock {
    @Validated
    record Item(int count) {}
  }

  @Validated
  record Both(Sales.Item sold, Stock.Item held) {}

  @Test
  void typesOfOneNameStayApart() {
    JsonNode components = componentsOf(Both.class);
    assertThat(namesIn(components.at("/Item/properties"))).containsExactly("price");
    assertThat(namesIn(components.at("/StockItem/properties"))).containsExactly("count");
  }

  @Schema(enumAsRef = true, description = "How big")
  enum Cut {
    @Key("s")
    SMALL
  }

  @Validated
  record Shirt(
      Cut cut,
      @Schema(hidden = true) Optional<String> internal,
      @Schema(title = "Secret", format = "password", deprecated = true, minLength = 9) String code,
      @Schema(examples = {"[1, 2]"}) Point at) {}

  @Test
  void wordsOfSchemaAreKeptAndItsClaimsAreNot() {
    JsonNode components = componentsOf(Shirt.class);
    JsonNode properties = components.at("/Shirt/properties");
    assertThat(namesIn(properties)).containsExactly("cut", "code", "at");
    assertThat(properties.at("/cut/$ref").asText()).endsWith("/Cut");
    assertThat(components.at("/Cut/enum").toString()).isEqualTo("[\"s\"]");
    assertThat(components.at("/Cut/description").asText()).isEqualTo("How big");
    assertThat(namesIn(properties.get("code")))
        .containsExactly("type", "title", "format", "deprecated");
    assertThat(properties.at(openApi31 ? "/at/examples/0" : "/at/example").toString())
        .isEqualTo("[1,2]");
    assertThat(components.get("Point").findValuesAsText("format"))
        .containsAtLeast("float", "double");
  }

  @Validated(naming = Naming.SNAKE_CASE)
  record Address(String streetName) {}

  static final class Customer {
    public String name;
    @JsonUnwrapped public Address address;
  }

  @Test
  void unwrappedRecordLendsItsKeys() {
    assertThat(namesIn(componentsOf(Customer.class).at("/Customer/properties")))
        .containsExactly("name", "street_name");
  }

  @Tag(key = "kind")
  sealed interface Shape {}

  sealed interface Round extends Shape {}

  @Tag({"circle", "disc"})
  record Circle() implements Round {}

  record Square() implements Shape {}

  @Tag(key = "kind")
  sealed interface Open {}

  record Known() implements Open {}

  @Tag(fallback = true)
  record Unknown() implements Open {}

  @Test
  void onlyAUnionWhoseTagsDecideHasADiscriminator() {
    JsonNode shape = componentsOf(Shape.class).get("Shape");
    assertThat(namesIn(shape.at("/discriminator/mapping")))
        .containsExactly("circle", "disc", "Square");
    assertThat(shape.get("oneOf")).hasSize(2);
    assertThat(namesIn(componentsOf(Open.class).get("Open"))).containsExactly("anyOf");
  }
}
