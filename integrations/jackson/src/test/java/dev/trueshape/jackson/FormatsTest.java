package dev.trueshape.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.jackson.Mappers.CBOR;
import static dev.trueshape.jackson.Mappers.JSON;
import static dev.trueshape.jackson.Mappers.TOM;
import static dev.trueshape.jackson.Mappers.YAML;
import static dev.trueshape.jackson.Mappers.faults;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.jackson.Model.Attachment;
import dev.trueshape.jackson.Model.Cat;
import dev.trueshape.jackson.Model.Dog;
import dev.trueshape.jackson.Model.Numbers;
import dev.trueshape.jackson.Model.Pet;
import dev.trueshape.jackson.Model.Point;
import dev.trueshape.jackson.Model.Rooms;
import dev.trueshape.jackson.Model.UserId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.cbor.CBORMapper;

/** What YAML and CBOR have that JSON lacks, and what all three must agree on. */
class FormatsTest {
  private static final String NUMBERS =
      """
      {"price": 12345678901234567890.1234567890123456780, "count": 123456789012345678901234567890,
       "ratio": 0.10000000149011612, "small": 0.1, "any": [1, 3000000000, 1.10, 1e2, -0.0]}""";

  static Stream<ObjectMapper> mappers() {
    return Stream.of(JSON, YAML, CBOR);
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void whatIsWrittenIsReadBack(ObjectMapper mapper) throws Exception {
    List<Object> values =
        List.of(
            TOM,
            new Cat("123", 0),
            new Cat("true", 0),
            new Dog("R\u00e9x \ud83d\udc15\n\"", Optional.of(new Point(1e-7, 1e300))),
            new UserId(Long.MAX_VALUE),
            new Rooms(Map.of(-1, "cellar"), Map.of("", 1)),
            Model_NumbersValidator.INSTANCE.validateJson(NUMBERS).orElseThrow());
    for (Object value : values) {
      assertThat(mapper.readValue(mapper.writeValueAsBytes(value), value.getClass()))
          .isEqualTo(value);
    }
    byte[] written = mapper.writeValueAsBytes(new Attachment(new byte[] {0, -1}));
    assertThat(mapper.readValue(written, Attachment.class).data()).isEqualTo(new byte[] {0, -1});
  }

  @Test
  void numbersAreReadAsValidateJsonReadsThem() throws Exception {
    Numbers expected = Model_NumbersValidator.INSTANCE.validateJson(NUMBERS).orElseThrow();
    assertThat(expected.price().toString()).isEqualTo("12345678901234567890.1234567890123456780");
    assertThat(JSON.readValue(NUMBERS, Numbers.class)).isEqualTo(expected);
    assertThat(YAML.readValue(NUMBERS, Numbers.class)).isEqualTo(expected);
  }

  @Test
  void yamlIsWrittenAsYaml() throws Exception {
    assertThat(YAML.writeValueAsString(new Dog("Rex", Optional.of(new Point(1, 2)))))
        .isEqualTo("---\ntype: \"dog\"\nname: \"Rex\"\nlastSeen:\n- 1.0\n- 2.0\n");
  }

  @Test
  void yamlsOwnNumbers() throws Exception {
    assertThat(YAML.readValue("[!!int 0x1f, !!float +1_0.5]", Point.class))
        .isEqualTo(new Point(31, 10.5));
    assertThat(faults(() -> YAML.readValue("[.nan, -.inf]", Point.class)))
        .containsExactly("/0 type", "/1 type");
  }

  @Test
  void yamlKeysThatAreNotStrings() throws Exception {
    assertThat(YAML.readValue("names: {1: hall}\nflags: {true: 1, 2: 2}", Rooms.class))
        .isEqualTo(new Rooms(Map.of(1, "hall"), Map.of("true", 1, "2", 2)));
    assertThat(faults(() -> YAML.readValue("names: {1.5: hall}\nflags: {}", Rooms.class)))
        .containsExactly("/names/1.5 type");
    assertThrows(StreamReadException.class, () -> YAML.readValue("names: {[1]: a}", Rooms.class));
  }

  @Test
  void yamlScalarsAreNotCoerced() throws Exception {
    assertThat(faults(() -> YAML.readValue("type: cat\nname: 12\nage: '3'", Pet.class)))
        .containsExactly("/name type", "/age type");
  }

  @Test
  void binaryValues() throws Exception {
    byte[] cbor = new CBORMapper().writeValueAsBytes(Map.of("data", new byte[] {104, 105}));
    assertThat(CBOR.readValue(cbor, Attachment.class).data()).isEqualTo(new byte[] {104, 105});
    assertThat(YAML.readValue("data: !!binary aGk=", Attachment.class).data())
        .isEqualTo(new byte[] {104, 105});
  }

  @Test
  void cborIntegerKeys() throws Exception {
    Object rooms = Map.of("names", Map.of(1, "hall"), "flags", Map.of());
    assertThat(CBOR.readValue(new CBORMapper().writeValueAsBytes(rooms), Rooms.class).names())
        .containsExactly(1, "hall");
  }

  @Test
  void cborFloatsKeepTheirValue() throws Exception {
    CBORMapper plain = new CBORMapper();
    assertThat(CBOR.readValue(plain.writeValueAsBytes(List.of(0.1f, 0.1)), Point.class))
        .isEqualTo(new Point(0.1f, 0.1));
    byte[] notFinite = plain.writeValueAsBytes(List.of(Float.NaN, Double.POSITIVE_INFINITY));
    assertThat(faults(() -> CBOR.readValue(notFinite, Point.class)))
        .containsExactly("/0 type", "/1 type");
    assertThat(CBOR.writeValueAsBytes(new Point(0.1, 2.5)))
        .isEqualTo(plain.writeValueAsBytes(List.of(0.1, 2.5).iterator()));
  }

  @Test
  void halfASurrogatePairGetsTheAnswerOfValidateJson() throws Exception {
    String json = "{\"type\":\"cat\",\"name\":\"a\\ud800\",\"age\":1}";
    assertThat(JSON.readValue(json, Pet.class))
        .isEqualTo(Model_PetValidator.INSTANCE.validateJson(json).orElseThrow());
  }
}
