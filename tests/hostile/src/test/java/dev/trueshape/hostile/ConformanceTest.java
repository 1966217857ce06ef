package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.trueshape.Validator;
import dev.trueshape.hostile.fuzz.JsonFuzzer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** JSONTestSuite, in each place where a generated validator passes over a value. */
class ConformanceTest {
  enum Place {
    UNKNOWN_KEY(Nested_ChainValidator.INSTANCE, "{'x':", ",'next':{}}", "ok"),
    BEFORE_A_LATE_TAG(Nested_TaggedValidator.INSTANCE, "{'x':", ",'type':'end'}", "ok"),
    BEFORE_A_WRONG_TAG(
        Nested_TaggedValidator.INSTANCE, "{'x':", ",'type':'?'}", "type:unknown_tag"),
    IGNORED_CONTENT(Nested_TermValidator.INSTANCE, "{'c':", ",'t':'Zero'}", "ok"),
    BEFORE_A_DECIDING_KEY(Nested_LooseValidator.INSTANCE, "{'x':", ",'left':1}", "ok"),
    IN_TOO_LONG_A_TUPLE(Nested_CellValidator.INSTANCE, "[[],{'x':", "}]", ":tuple_length");

    // Validators are immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Validator<?> validator;

    private final String before;
    private final String after;
    final String verdictOnJson;

    Place(Validator<?> validator, String before, String after, String verdictOnJson) {
      this.validator = validator;
      this.before = json(before);
      this.after = json(after);
      this.verdictOnJson = verdictOnJson;
    }

    String verdictOn(byte[] value) {
      ByteArrayOutputStream document = new ByteArrayOutputStream();
      document.writeBytes(before.getBytes(UTF_8));
      document.writeBytes(value);
      document.writeBytes(after.getBytes(UTF_8));
      return codes(validator.validateJson(document.toByteArray()));
    }
  }

  private static List<Path> suite() throws IOException {
    String corpora = System.getProperty("trueshape.corpora", "");
    assumeFalse(corpora.isEmpty(), "Set trueshape.corpora to run this test");
    try (Stream<Path> files = Files.list(Path.of(corpora, "json-parsing"))) {
      List<Path> cases = files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
      assertThat(cases).hasSize(315);
      return cases;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aValueThatIsPassedOverMustStillBeJson(Place place) throws IOException {
    for (Path file : suite()) {
      String name = file.getFileName().toString();
      byte[] value = Files.readAllBytes(file);
      // An "i_" file may go either way, but the same way in every place.
      boolean json =
          name.startsWith("i_")
              ? Place.UNKNOWN_KEY.verdictOn(value).equals("ok")
              : name.startsWith("y_");
      assertWithMessage(name)
          .that(place.verdictOn(value))
          .isEqualTo(json ? place.verdictOnJson : ":malformed_json");
    }
  }

  @Test
  void everyFileGetsJacksonsVerdictAndValue() throws IOException {
    for (Path file : suite()) {
      byte[] document = Files.readAllBytes(file);
      assertDoesNotThrow(() -> JsonFuzzer.fuzzerTestOneInput(document), file.toString());
    }
  }
}
