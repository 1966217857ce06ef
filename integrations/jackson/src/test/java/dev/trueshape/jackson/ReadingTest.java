package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.BAD_CAT;
import static dev.trueshape.jackson.Mappers.CAT;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.YAML;
import static dev.trueshape.jackson.Mappers.describe;
import static dev.trueshape.jackson.Mappers.faults;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.jackson.Model.Cat;
import dev.trueshape.jackson.Model.Pet;
import dev.trueshape.jackson.Model.Point;
import dev.trueshape.jackson.Model.Serial;
import dev.trueshape.jackson.Model.UserId;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.MappingIterator;

/** Validated types at the root of a document, alone and in containers. */
class ReadingTest {
  @Test
  void readsUnionsVariantsTuplesAndBrands() throws Exception {
    assertThat(JSON.readValue(CAT, Pet.class)).isEqualTo(TOM);
    assertThat(JSON.readValue(CAT, Cat.class)).isEqualTo(TOM);
    assertThat(JSON.readValue("[1,2]", Point.class)).isEqualTo(new Point(1, 2));
    assertThat(JSON.readValue("7", UserId.class)).isEqualTo(new UserId(7));
    assertThat(JSON.readValue("7", Model.Id.class)).isEqualTo(new Serial(7));
  }

  @Test
  void failureCarriesEveryViolation() throws Exception {
    ViolationException e =
        assertThrows(ViolationException.class, () -> JSON.readValue(BAD_CAT, Pet.class));
    assertThat(describe(e.violations())).containsExactly("/name blank", "/age too_small").inOrder();
    assertThat(e.getOriginalMessage())
        .isEqualTo("name: Value must not be blank\nage: Value must be at least 0");
  }

  @Test
  void failureCanBeSerialized() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          assertThrows(ViolationException.class, () -> JSON.readValue("0", UserId.class)));
    }
    ViolationException copy =
        (ViolationException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy).hasMessageThat().contains("Value must be at least 1");
    assertThat(copy.violations()).isEmpty();
  }

  @Test
  void variantOnItsOwnNeedsItsTag() throws Exception {
    assertThat(faults(() -> JSON.readValue("{\"name\":\"Tom\",\"age\":3}", Cat.class)))
        .containsExactly("/type missing_tag");
  }

  static Stream<TypeReference<?>> arrays() {
    return Stream.of(
        new TypeReference<List<Pet>>() {},
        new TypeReference<List<? extends Pet>>() {},
        new TypeReference<ArrayList<Pet>>() {},
        new TypeReference<Collection<Pet>>() {},
        new TypeReference<Iterable<Pet>>() {},
        new TypeReference<Set<Pet>>() {},
        new TypeReference<Pet[]>() {},
        new TypeReference<Optional<List<Pet>>>() {});
  }

  @ParameterizedTest
  @MethodSource("arrays")
  void containerReportsEveryItem(TypeReference<?> type) throws Exception {
    assertThat(faults(() -> JSON.readValue("[" + BAD_CAT + "," + CAT + ",null,5]", type)))
        .containsExactly("/0/name blank", "/0/age too_small", "/2 required", "/3 type")
        .inOrder();
    assertThat(faults(() -> JSON.readValue(CAT, type))).containsExactly(" type");
    assertThat(JSON.writeValueAsString(JSON.readValue("[" + CAT + "]", type)))
        .isEqualTo("[" + CAT + "]");
  }

  @Test
  void collectionsAreModifiableAsJacksonsAre() throws Exception {
    List<Pet> pets = JSON.readValue("[]", new TypeReference<>() {});
    pets.add(TOM);
    assertThat(pets).containsExactly(TOM);
  }

  @Test
  void setReportsRepeats() throws Exception {
    assertThat(faults(() -> JSON.readValue("[1,2,1]", new TypeReference<Set<UserId>>() {})))
        .containsExactly("/2 duplicate_item");
  }

  @Test
  void mapValidatesKeysAndValues() throws Exception {
    TypeReference<Map<UserId, List<Point>>> type = new TypeReference<>() {};
    assertThat(JSON.readValue("{\"4\":[[1,2]]}", type))
        .containsExactly(new UserId(4), List.of(new Point(1, 2)));
    assertThat(faults(() -> JSON.readValue("{\"0\":[],\"4\":[[1]],\"5\":[],\"5\":[]}", type)))
        .containsExactly("/0 too_small", "/4/0 tuple_length", "/5 duplicate_key");
  }

  @Test
  void brandIsTheKeyOfAMapOfPlainValues() throws Exception {
    TypeReference<List<Map<UserId, String>>> type = new TypeReference<>() {};
    assertThat(JSON.readValue("[{\"4\":\"a\"}]", type)).containsExactly(Map.of(new UserId(4), "a"));
    assertThat(faults(() -> JSON.readValue("[{},{\"0\":\"a\"}]", type)))
        .containsExactly("/1/0 too_small");
  }

  @Test
  void otherContainersAreValidatedOneValueAtATime() throws Exception {
    TypeReference<TreeMap<String, Pet>> sorted = new TypeReference<>() {};
    assertThat(JSON.readValue("{\"a\":" + CAT + "}", sorted)).containsExactly("a", TOM);
    assertThat(faults(() -> JSON.readValue("{\"a\":" + CAT + ",\"b\":7,\"c\":8}", sorted)))
        .containsExactly("/b type");
    assertThat(JSON.readValue("{\"1.5\":7}", new TypeReference<Map<Double, UserId>>() {}))
        .containsExactly(1.5, new UserId(7));
  }

  @Test
  void nullDocumentIsRequiredUnlessOptional() throws Exception {
    assertThat(faults(() -> JSON.readValue("null", Pet.class))).containsExactly(" required");
    assertThat(faults(() -> JSON.readerFor(Pet[].class).readValue("null")))
        .containsExactly(" required");
    assertThat(JSON.readValue("null", new TypeReference<Optional<Pet>>() {})).isEmpty();
  }

  @Test
  void repeatedKeyIsNotLost() throws Exception {
    String twice = "{\"type\":\"cat\",\"name\":\"a\",\"name\":\"b\",\"age\":1}";
    assertThat(faults(() -> JSON.readValue(twice, Pet.class)))
        .containsExactly("/name duplicate_key");
    assertThat(faults(() -> YAML.readValue(twice, Pet.class)))
        .containsExactly("/name duplicate_key");
  }

  @Test
  void sequenceGoesOnAfterABadValue() throws Exception {
    try (MappingIterator<Pet> pets = JSON.readerFor(Pet.class).readValues(BAD_CAT + "\n" + CAT)) {
      assertThat(faults(pets::nextValue)).hasSize(2);
      assertThat(pets.nextValue()).isEqualTo(TOM);
      assertThat(pets.hasNextValue()).isFalse();
    }
  }

  @Test
  void conversionsValidateToo() throws Exception {
    assertThat(JSON.treeToValue(JSON.readTree(CAT), Pet.class)).isEqualTo(TOM);
    Exception e =
        assertThrows(
            Exception.class, () -> JSON.convertValue(Map.of("type", "cat", "age", 1), Pet.class));
    // Jackson 2 wraps whatever a conversion throws.
    ViolationException refusal = (ViolationException) (e.getCause() == null ? e : e.getCause());
    assertThat(Mappers.describe(refusal.violations())).containsExactly("/name required");
  }

  @Test
  void badSyntaxIsTheParsersToReport() throws Exception {
    assertThrows(StreamReadException.class, () -> JSON.readValue("{\"type\":", Pet.class));
  }
}
