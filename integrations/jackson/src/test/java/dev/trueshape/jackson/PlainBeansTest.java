package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.BAD_CAT;
import static dev.trueshape.jackson.Mappers.CAT;
import static dev.trueshape.jackson.Mappers.CBOR;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.YAML;
import static dev.trueshape.jackson.Mappers.describe;
import static dev.trueshape.jackson.Mappers.faults;
import static dev.trueshape.jackson.Mappers.violations;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.trueshape.Violation;
import dev.trueshape.jackson.Model.Event;
import dev.trueshape.jackson.Model.Home;
import dev.trueshape.jackson.Model.Pet;
import dev.trueshape.jackson.Model.Point;
import dev.trueshape.jackson.Model.Price;
import dev.trueshape.jackson.Model.UserId;
import dev.trueshape.jackson.Model.Weighed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

/** Validated types inside the types that Jackson reads itself. */
class PlainBeansTest {
  static final class Kennel {
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public List<Pet> pets;

    public Pet guard;
  }

  @Test
  void propertiesGoThroughTheirValidators() throws Exception {
    String json =
        "{\"street\":\"a\",\"pet\":%s,\"guests\":[%s],\"visitor\":%s}".formatted(CAT, CAT, CAT);
    Home home = new Home("a", TOM, List.of(TOM), Optional.of(TOM));
    assertThat(JSON.readValue(json, Home.class)).isEqualTo(home);
    assertThat(JSON.writeValueAsString(home)).isEqualTo(json);
  }

  @Test
  void nullAndAbsenceAreTheBeansAffair() throws Exception {
    Home empty = new Home(null, null, null, Optional.empty());
    assertThat(JSON.readValue("{}", Home.class)).isEqualTo(empty);
    assertThat(JSON.readValue("{\"pet\":null,\"guests\":null,\"visitor\":null}", Home.class))
        .isEqualTo(empty);

    Kennel kennel = JSON.readValue("{\"pets\":null,\"guard\":null}", Kennel.class);
    assertThat(kennel.pets).isEmpty();
    assertThat(kennel.guard).isNull();
  }

  @Test
  void pathsStartAtTheRootOfTheDocument() throws Exception {
    String json = "{\"a/b c\":[{},{\"guests\":[" + CAT + "," + BAD_CAT + ",1]}]}";
    TypeReference<Map<String, List<Home>>> type = new TypeReference<>() {};
    byte[] cbor = CBOR.writeValueAsBytes(JSON.readTree(json));
    List<Violation> violations = violations(() -> JSON.readValue(json, type));

    assertThat(describe(violations))
        .containsExactly(
            "/a~1b c/1/guests/1/name blank",
            "/a~1b c/1/guests/1/age too_small",
            "/a~1b c/1/guests/2 type")
        .inOrder();
    assertThat(violations.get(0).field()).isEqualTo("[\"a/b c\"][1].guests[1].name");
    assertThat(violations(() -> YAML.readValue(json, type))).isEqualTo(violations);
    assertThat(violations(() -> CBOR.readValue(cbor, type))).isEqualTo(violations);
    assertThat(violations(() -> JSON.treeToValue(JSON.readTree(json), type))).isEqualTo(violations);
  }

  @Test
  void pathsSurviveJacksonsBuffering() throws Exception {
    String typeIdLast = "[{\"pet\":" + BAD_CAT + ",\"event\":\"Adopted\"}]";
    assertThat(faults(() -> JSON.readValue(typeIdLast, Event[].class)))
        .containsExactly("/0/pet/name blank", "/0/pet/age too_small");
  }

  @Test
  void validatedRecordInAUnionOfJacksons() throws Exception {
    String json = "{\"event\":\"Weighed\",\"grams\":5}";
    assertThat(JSON.writeValueAsString(new Weighed(5))).isEqualTo(json);
    assertThat(JSON.readValue(json, Event.class)).isEqualTo(new Weighed(5));
    assertThat(JSON.readValue("{\"grams\":5,\"event\":\"Weighed\"}", Event.class))
        .isEqualTo(new Weighed(5));
    assertThat(faults(() -> JSON.readValue("[{\"event\":\"Weighed\"}]", Event[].class)))
        .containsExactly("/0/grams required");
  }

  @Test
  void defaultTypingWrapsValidatedValues() throws Exception {
    ObjectMapper mapper =
        JsonMapper.builder()
            .addModule(new TrueshapeModule())
            .activateDefaultTyping(
                BasicPolymorphicTypeValidator.builder().allowIfSubType("dev.trueshape.").build(),
                DefaultTyping.JAVA_LANG_OBJECT)
            .build();
    Object[] values = {TOM, new Point(1, 2), new UserId(3)};
    assertThat(mapper.readValue(mapper.writeValueAsString(values), Object[].class))
        .isEqualTo(values);
  }

  @Test
  void beansWithoutValidatedTypesStayLenient() throws Exception {
    assertThat(JSON.readValue("[{\"amount\":\"1\"},null]", Price[].class))
        .isEqualTo(new Price[] {new Price(BigDecimal.ONE), null});
  }
}
