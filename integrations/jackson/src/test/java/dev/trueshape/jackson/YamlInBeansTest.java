package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.YAML;
import static dev.trueshape.jackson.Mappers.describe;
import static dev.trueshape.jackson.Mappers.faults;
import static dev.trueshape.jackson.Mappers.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.trueshape.Violation;
import dev.trueshape.jackson.Model.Adopted;
import dev.trueshape.jackson.Model.Cat;
import dev.trueshape.jackson.Model.Event;
import dev.trueshape.jackson.Model.Home;
import dev.trueshape.jackson.Model.Name;
import dev.trueshape.jackson.Model.Pet;
import dev.trueshape.jackson.Model.Weighed;
import dev.trueshape.jackson.YamlAliasesTest.Any;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** YAML of which Jackson reads a part itself, or reads before the module does. */
class YamlInBeansTest {
  private static final String ANCHORED_TOM = "&tom {type: cat, name: Tom, age: 3}";

  static final class Flat {
    @JsonUnwrapped public Home home;
  }

  @Test
  void aPropertyResolvesItsOwnAnchors() throws Exception {
    String yaml = "{guests: [" + ANCHORED_TOM + ", *tom], street: a}";
    assertThat(YAML.readValue(yaml, Home.class).guests()).containsExactly(TOM, TOM);
  }

  @Test
  void anAnchorOutsideThePropertyIsRefused() throws Exception {
    String yaml = "a b: {pet: " + ANCHORED_TOM + ", guests: [*tom]}";
    List<Violation> violations =
        violations(() -> YAML.readValue(yaml, new TypeReference<Map<String, Home>>() {}));
    assertThat(describe(violations)).containsExactly("/a b/guests/0 unreadable");
    assertThat(violations.get(0).field()).isEqualTo("[\"a b\"].guests[0]");
    assertThat(faults(() -> YAML.readValue("{street: &a b, pet: *a}", Home.class)))
        .containsExactly("/pet unreadable");
  }

  @Test
  void theReplayingFactoryReachesOutsideButCannotOverride() throws Exception {
    ObjectMapper mapper = mapper(new YAMLAnchorReplayingFactory());
    String yaml = "{pet: " + ANCHORED_TOM + ", guests: [%s]}";
    assertThat(mapper.readValue(yaml.formatted("*tom"), Home.class).guests()).containsExactly(TOM);
    assertThat(faults(() -> mapper.readValue(yaml.formatted("{<<: *tom, age: 4}"), Home.class)))
        .containsExactly("/guests/0/age duplicate_key");
  }

  @Test
  void aTypeIdThatComesFirstHidesNothing() throws Exception {
    assertThat(YAML.readValue("{event: Weighed, <<: {grams: 5}}", Event.class))
        .isEqualTo(new Weighed(5));
    String yaml = "{event: Adopted, pet: {type: &a cat, name: *a, age: 3}}";
    assertThat(YAML.readValue(yaml, Event.class)).isEqualTo(new Adopted(new Cat("cat", 3)));
  }

  @Test
  void whatLooksLikeAReferenceInABufferIsRefused() throws Exception {
    List<Violation> violations =
        violations(() -> YAML.readValue("{<<: {grams: 5}, event: Weighed}", Event.class));
    assertThat(describe(violations)).containsExactly("/<< unreadable");
    assertThat(violations.get(0).message()).contains("put the type id first");
    assertThat(faults(() -> YAML.readValue("{a: &a [], event: Weighed, grams: *a}", Event.class)))
        .containsExactly("/grams unreadable");
    assertThat(faults(() -> YAML.readValue("guests: [" + ANCHORED_TOM + ", *tom]", Flat.class)))
        .containsExactly("/guests/1 unreadable");
    assertThat(faults(() -> YAML.readValue("pet: {name: !secret a}", Flat.class)))
        .containsExactly("/pet/name type");
  }

  @Test
  void aBufferStillReadsOrdinaryYaml() throws Exception {
    String yaml = "pet: &a !!map {type: !!str cat, name: Tom, age: 3}";
    assertThat(YAML.readValue(yaml, Flat.class).home.pet()).isEqualTo(TOM);
  }

  @Test
  void buffersAndTreesHaveLostTheAliasOfAScalar() throws Exception {
    String pet = "{type: &a cat, name: *a, age: 3}";
    Cat misread = new Cat("a", 3);
    assertThat(YAML.readValue("pet: " + pet, Flat.class).home.pet()).isEqualTo(misread);
    assertThat(YAML.treeToValue(YAML.readTree(pet), Pet.class)).isEqualTo(misread);
  }

  @Test
  void aTagMayBeJacksonsTypeId() throws Exception {
    String written = YAML.writeValueAsString(new Event[] {new Weighed(5)});
    assertThat(YAML.readValue(written, Event[].class)).isEqualTo(new Event[] {new Weighed(5)});
    assertThat(YAML.readValue("!Weighed {grams: 5}", Event.class)).isEqualTo(new Weighed(5));
    assertThat(faults(() -> YAML.readValue("!secret a", Name.class))).containsExactly(" type");
  }

  @Test
  void aMergeKeyIsNoValidatedKey() throws Exception {
    TypeReference<Map<Name, Object>> type = new TypeReference<>() {};
    assertThat(faults(() -> YAML.readValue("<<: {a: 1}", type))).containsExactly("/<< unreadable");
    assertThat(YAML.readValue("'<<': 1", type)).containsExactly(new Name("<<"), 1);
  }

  @Test
  void theParserRefusesAnAliasAsAKey() throws Exception {
    assertThrows(StreamReadException.class, () -> YAML.readValue("v: [&a k, {*a : 1}]", Any.class));
  }

  @Test
  void anotherMapperMayReadFromAYamlParser() throws Exception {
    try (JsonParser parser = YAML.createParser("[" + ANCHORED_TOM + ", *tom]")) {
      assertThat(JSON.readValue(parser, Pet[].class)).isEqualTo(new Pet[] {TOM, TOM});
    }
  }

  static ObjectMapper mapper(YAMLFactory factory) {
    return Mappers.withModule(YAMLMapper.builder(factory)).build();
  }
}
