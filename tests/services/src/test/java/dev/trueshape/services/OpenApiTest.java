package dev.trueshape.services;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The document that springdoc publishes, with no set-up. */
@ParameterizedClass
@CsvSource({"MVC, 3_1", "MVC, 3_0", "WEBFLUX, 3_1"})
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OpenApiTest {
  private static final JsonMapper JSON = JsonMapper.shared();
  private static final List<String> DAMAGE =
      List.of(
          "null",
          "0",
          "-1",
          "2",
          "1.5",
          "40000",
          "3000000000",
          "10000000000000000000",
          "true",
          "\"\"",
          "\" \"",
          "\"a\"",
          "\"abcdef\"",
          "\"NO\"",
          "\"new\"",
          "\"dog\"",
          "\"Shipped\"",
          "[]",
          "[1]",
          "[1,2]",
          "{}",
          "{\"fax\":1}",
          "{\"fax\":1,\"phone\":1}");

  @Parameter(0)
  Stack stack;

  @Parameter(1)
  String version;

  private Service service;
  private String text;
  private JsonNode document;

  @BeforeParameterizedClassInvocation(injectArguments = true)
  void start(Stack stack, String version) throws Exception {
    service =
        new Service(stack, List.of(Orders.class), "springdoc.api-docs.version=openapi_" + version);
    text = service.get("/v3/api-docs").body();
    document = JSON.readTree(text);
  }

  @AfterParameterizedClassInvocation(injectArguments = false)
  void stop() {
    service.close();
  }

  private JsonNode schema(String path) {
    return document.requiredAt("/components/schemas/" + path);
  }

  @Test
  void swaggerParserAcceptsIt() {
    assertThat(document.get("openapi").stringValue()).startsWith(version.replace('_', '.'));
    assertThat(new OpenAPIV3Parser().readContents(text).getMessages()).isEmpty();
    for (String reference : document.findValuesAsString("$ref")) {
      assertWithMessage(reference).that(document.at(reference.substring(1)).isObject()).isTrue();
    }
  }

  @Test
  void componentsHaveTheirNamesKeysAndWords() {
    assertThat(document.at("/components/schemas").propertyNames())
        .containsAtLeast(
            "Purchase",
            "ReplyListPet",
            "ReplyStaff",
            "OutcomeSlug",
            "FailedSlug",
            "UserId",
            "Point");
    assertThat(schema("Purchase/description").stringValue())
        .isEqualTo("What a customer has ordered.");
    assertThat(schema("Purchase/properties/id/description").stringValue())
        .isEqualTo("The customer");
    assertThat(schema("Purchase/properties/id/example").intValue()).isEqualTo(42);
    assertThat(schema("Purchase/properties/note/example").stringValue()).isEqualTo("123");
    assertThat(schema("Purchase/properties/placed_at/readOnly").booleanValue()).isTrue();
    assertThat(schema("Account/properties/password/writeOnly").booleanValue()).isTrue();
    assertThat(schema("UserId/format").stringValue()).isEqualTo("int64");
    assertThat(schema("Pet/oneOf")).hasSize(2);
    assertThat(schema("Pet/discriminator/mapping/dog").stringValue())
        .isEqualTo("#/components/schemas/Dog");
  }

  @Test
  void whatJacksonHidesIsNotDescribed() {
    assertThat(schema("Staff_Public/properties").propertyNames()).containsExactly("name");
    assertThat(schema("ReplyStaff_Public/properties/data/$ref").stringValue())
        .endsWith("/Staff_Public");
    assertThat(schema("CatWithoutAge/properties").propertyNames()).containsExactly("type", "name");
  }

  @Test
  void queryObjectIsItsParameters() {
    for (String path : List.of("~1search", "~1documented-search")) {
      JsonNode parameters = document.requiredAt("/paths/" + path + "/get/parameters");
      List<String> described =
          parameters.values().stream()
              .map(
                  each ->
                      each.get("name").stringValue()
                          + (each.path("required").asBoolean(false) ? "!" : ""))
              .filter(name -> !name.equals("debug"))
              .toList();
      assertThat(described)
          .containsExactly("text!", "page_size", "tags", "sort", "since", "price.from", "price.to");
      assertThat(parameters.findValuesAsString("description")).contains("What to look for");
    }
  }

  @Test
  void problemResponsesAreTheServers() throws Exception {
    assertThat(document.at("/paths/~1orders/post/responses").propertyNames())
        .containsExactly("200", "400", "413");
    assertThat(document.at("/paths/~1out~1cat/get/responses").propertyNames())
        .containsExactly("200");
    Schema problem = judgeOf("ValidationProblem");
    assertThat(problem.validate(Service.problem(400, service.post("/orders", "{}")))).isEmpty();
    assertThat(problem.validate(Service.problem(400, service.get("/search")))).isEmpty();
  }

  @Test
  void flattenedPartsKeepTheirWordsAndAreParameters() {
    assertThat(schema("Event/properties/id/description").stringValue())
        .isEqualTo("Unique among events");
    assertThat(schema("Event/allOf/0/$ref").stringValue()).endsWith("/Payload");
    assertThat(document.requiredAt("/paths/~1events/get/parameters").findValuesAsString("name"))
        .containsExactly("id", "at", "page", "size", "day", "level");
    JsonNode sorted = document.requiredAt("/paths/~1sorted/get/parameters");
    assertThat(sorted.findValuesAsString("name")).containsExactly("by", "from");
    assertThat(sorted.toString()).containsMatch("distance.*time|time.*distance");
  }

  @Test
  void anIndependentValidatorGivesTheServersVerdict() throws Exception {
    // OpenAPI 3.0 can neither tell a tuple's positions apart, nor judge unknown keys by a union.
    compareVerdicts("Purchase", "/orders", Orders.VALID, body -> body.place.contains("route"));
    compareVerdicts("Event", "/events", Events.VALID, body -> body.json.has("qty"));
  }

  private record Damaged(JsonNode json, String place) {}

  private void compareVerdicts(
      String name, String path, String example, Predicate<Damaged> isBeyond30) throws Exception {
    Schema judge = judgeOf(name);
    Random random = new Random(20261224);
    int accepted = 0;
    for (int round = 0; round < 600; round++) {
      JsonNode body = JSON.readTree(example);
      String place = round == 0 ? "" : damage(body, random);
      boolean valid = service.post(path, body.toString()).statusCode() == 200;
      accepted += valid ? 1 : 0;

      if (valid || !(version.equals("3_0") && isBeyond30.test(new Damaged(body, place)))) {
        assertWithMessage("%s in %s: %s", place, body, judge.validate(body))
            .that(judge.validate(body).isEmpty())
            .isEqualTo(valid);
      }
    }
    assertThat(accepted).isIn(com.google.common.collect.Range.closed(40, 560));
  }

  private Schema judgeOf(String name) {
    ObjectNode root = JSON.createObjectNode().put("$ref", "#/components/schemas/" + name);
    root.set("components", document.get("components"));
    return SchemaRegistry.withDialect(
            version.equals("3_0") ? Dialects.getOpenApi30() : Dialects.getOpenApi31())
        .getSchema(root);
  }

  /** Replaces, removes or adds one value anywhere in a document, and returns where. */
  private static String damage(JsonNode root, Random random) {
    JsonNode holder = root;
    String place = "";
    while (true) {
      List<String> keys = new ArrayList<>(holder.propertyNames());
      int index = random.nextInt(holder.size());
      JsonNode child = holder.isArray() ? holder.get(index) : holder.get(keys.get(index));
      place += "/" + (holder.isArray() ? index : keys.get(index));
      if (!child.isEmpty() && random.nextInt(4) > 0) {
        holder = child;
        continue;
      }
      JsonNode other = JSON.readTree(DAMAGE.get(random.nextInt(DAMAGE.size())));
      int how = random.nextInt(6);
      if (holder instanceof ArrayNode array) {
        switch (how) {
          case 0 -> array.remove(index);
          case 1 -> array.add(other);
          default -> array.set(index, other);
        }
      } else if (how == 0) {
        ((ObjectNode) holder).remove(keys.get(index));
      } else {
        ((ObjectNode) holder).set(how == 1 ? "qty" : keys.get(index), other);
      }
      return place;
    }
  }
}
