package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.CAT;
import static dev.trueshape.jackson.Mappers.CBOR;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.YAML;
import static dev.trueshape.jackson.Mappers.faults;
import static dev.trueshape.jackson.Mappers.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.jackson.Model.Cat;
import dev.trueshape.jackson.Model.Dog;
import dev.trueshape.jackson.Model.Home;
import dev.trueshape.jackson.Model.Name;
import dev.trueshape.jackson.Model.Page;
import dev.trueshape.jackson.Model.Pet;
import dev.trueshape.jackson.Model.Point;
import dev.trueshape.jackson.Model.Serial;
import dev.trueshape.jackson.Model.UserId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationFeature;

class WritingTest {
  private static final Cat INVALID = new Cat(" ", -1);

  @Test
  void variantIsWrittenTheSameHoweverItIsDeclared() throws Exception {
    assertThat(JSON.writeValueAsString(TOM)).isEqualTo(CAT);
    assertThat(JSON.writerFor(Pet.class).writeValueAsString(TOM)).isEqualTo(CAT);
    assertThat(JSON.writerFor(Cat.class).writeValueAsString(TOM)).isEqualTo(CAT);
    assertThat(JSON.writerFor(new TypeReference<List<Pet>>() {}).writeValueAsString(List.of(TOM)))
        .isEqualTo("[" + CAT + "]");
    assertThat(JSON.writeValueAsString(List.<Model.Id>of(new Name("a"), new Serial(1))))
        .isEqualTo("[\"a\",1]");
  }

  @Test
  void emptyOptionalIsLeftOutAndTupleIsAnArray() throws Exception {
    assertThat(JSON.writeValueAsString(new Dog("Rex", Optional.empty())))
        .isEqualTo("{\"type\":\"dog\",\"name\":\"Rex\"}");
    assertThat(JSON.writeValueAsString(new Dog("Rex", Optional.of(new Point(1.5, -0.0)))))
        .isEqualTo("{\"type\":\"dog\",\"name\":\"Rex\",\"lastSeen\":[1.5,-0.0]}");
  }

  @Test
  void mappersLayoutApplies() throws Exception {
    assertThat(JSON.writer(SerializationFeature.INDENT_OUTPUT).writeValueAsString(new Point(1, 2)))
        .isEqualTo("[ 1.0, 2.0 ]");
    JsonNode tree = JSON.valueToTree(TOM);
    assertThat(tree.toString()).isEqualTo(CAT);
  }

  @Test
  void brandIsWrittenAsAKey() throws Exception {
    assertThat(JSON.writeValueAsString(Map.of(new UserId(4), 1))).isEqualTo("{\"4\":1}");
    assertThat(faults(() -> JSON.writeValueAsString(List.of(Map.of(new UserId(0), 1)))))
        .containsExactly("/0/UserId[value=0] too_small"); // Jackson names a key by toString.
    assertThat(assertThrows(DatabindException.class, () -> JSON.writeValueAsString(Map.of(TOM, 1))))
        .hasMessageThat()
        .contains("cannot be a key");
  }

  @Test
  void invalidValueIsRefusedWithItsPath() throws Exception {
    Object homes = List.of(1, new Home("a", TOM, List.of(TOM, TOM, INVALID), Optional.empty()));
    for (ObjectMapper mapper : List.of(JSON, YAML, CBOR)) {
      assertThat(faults(() -> mapper.writeValueAsBytes(INVALID)))
          .containsExactly("/name blank", "/age too_small");
      assertThat(faults(() -> mapper.writeValueAsBytes(List.of(INVALID))))
          .containsExactly("/0/name blank", "/0/age too_small");
      assertThat(faults(() -> mapper.writeValueAsBytes(homes)))
          .containsExactly("/1/guests/2/name blank", "/1/guests/2/age too_small");
    }
  }

  @Test
  void typeArgumentsAreCheckedThoughErased() throws Exception {
    Object[] items = {Optional.of(new UserId(0)), Map.of("k", new UserId(0)), Double.NaN};
    assertThat(faults(() -> JSON.writeValueAsString(new Page<>(List.<Object[]>of(items), 0))))
        .containsExactly(
            "/items/0/0 too_small",
            "/items/0/1/k too_small",
            "/items/0/2 type",
            "/page_number too_small");
  }

  @Test
  void invalidValueInAPlainTypeArgumentIsRefused() throws Exception {
    Page<Home> page = new Page<>(List.of(new Home("a", INVALID, List.of(), Optional.empty())), 1);
    assertThat(violations(() -> JSON.writeValueAsString(page))).hasSize(2);
  }

  @Test
  void cycleEndsInALimit() throws Exception {
    List<Object> items = new ArrayList<>();
    items.add(new Page<>(items, 1));
    assertThat(violations(() -> JSON.writeValueAsString(items)).get(0).params())
        .containsEntry("option", "maxDepth");
  }
}
