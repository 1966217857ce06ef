package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.BAD_CAT;
import static dev.trueshape.jackson.Mappers.CAT;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validators;
import dev.trueshape.jackson.Model.Cat;
import dev.trueshape.jackson.Model.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class JsonNodesTest {
  private static final ObjectMapper PLAIN = new JsonMapper();

  @ParameterizedTest
  @ValueSource(
      strings = {
        CAT,
        BAD_CAT,
        "null",
        "[]",
        "{\"type\":\"dog\",\"name\":true,\"lastSeen\":[1,null]}",
        "{\"lastSeen\":[1,2.5],\"name\":\"Rex\",\"type\":\"dog\"}"
      })
  void nodeGivesTheAnswerOfItsText(String json) throws Exception {
    assertThat(JsonNodes.validate(Model_PetValidator.INSTANCE, PLAIN.readTree(json)))
        .isEqualTo(Model_PetValidator.INSTANCE.validateJson(json));
  }

  @Test
  void missingNodeIsRequired() throws Exception {
    JsonNode empty = PLAIN.createObjectNode();
    for (JsonNode node : Arrays.asList(empty.path("pet"), empty.get("pet"))) {
      assertThat(describe(JsonNodes.validate(Model_PetValidator.INSTANCE, node).violations()))
          .containsExactly(" required");
    }
  }

  @Test
  void binaryAndEmbeddedValues() throws Exception {
    JsonNode binary = PLAIN.createObjectNode().put("data", new byte[] {1});
    assertThat(JsonNodes.validate(Model_AttachmentValidator.INSTANCE, binary).orElseThrow().data())
        .isEqualTo(new byte[] {1});
    JsonNode pets = PLAIN.createArrayNode().addPOJO(TOM).addPOJO(new Cat("Tom", -1));
    assertThat(
            describe(
                JsonNodes.validate(Validators.listOf(Model_PetValidator.INSTANCE), pets)
                    .violations()))
        .containsExactly("/1/age too_small");
  }

  @Test
  void untypedValueIsAnUnmodifiableView() throws Exception {
    Map<?, ?> view =
        (Map<?, ?>)
            JsonNodes.validate(Validators.any(), PLAIN.readTree("{\"a\":[1,\"b\"],\"c\":null}"))
                .orElseThrow();
    assertThat(view).containsExactly("a", List.of(1, "b"), "c", null).inOrder();
    assertThat(view.containsKey("c")).isTrue();
    assertThat(view.get("d")).isNull();
    assertThrows(UnsupportedOperationException.class, () -> view.remove("a"));
  }

  @Test
  void cycleEndsAtTheValidatorsOwnLimit() throws Exception {
    ObjectNode node = PLAIN.createObjectNode();
    node.putArray("children").add(node);
    ValidationResult<Node> result =
        JsonNodes.validate(
            Model_NodeValidator.INSTANCE.with(ValidationOptions.defaults().withMaxDepth(2)), node);
    assertThat(describe(result.violations())).containsExactly("/children/0 limit");
  }
}
