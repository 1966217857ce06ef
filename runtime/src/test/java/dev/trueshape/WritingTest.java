package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.json;
import static dev.trueshape.Fixtures.utf8;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.decimal;
import static dev.trueshape.Validators.enumOf;
import static dev.trueshape.Validators.float64;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;
import static dev.trueshape.Validators.optional;
import static dev.trueshape.Validators.string;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WritingTest {
  private static final String DIALECT =
      "{'$schema':'https://json-schema.org/draft/2020-12/schema',";

  private static <T> String refusal(Validator<T> validator, T value) {
    ValidationException thrown =
        assertThrows(ValidationException.class, () -> validator.toJson(value));
    return codes(new ValidationResult.Invalid<>(thrown.violations()));
  }

  @Test
  void whatWasReadIsWrittenAsItWas() {
    String text = json("{'a':[1,-2.5,true,null,'é',{},[]],'b\\n':{'c':12345678901234567890.5}}");
    assertThat(any().toJson(any().validateJson(text).orElseThrow())).isEqualTo(text);
    assertThat(
            mapOf(listOf(optional(int32())))
                .toJson(Map.of("a", List.of(Optional.of(1), Optional.empty()))))
        .isEqualTo(json("{'a':[1,null]}"));
  }

  @Test
  void everyCharacterIsReadBack() {
    StringBuilder all = new StringBuilder("🐕");
    IntStream.rangeClosed(0, Character.MAX_VALUE).forEach(c -> all.append((char) c));
    String written = string().toJson(all.toString());
    assertThat(string().validateJson(utf8(written)).orElseThrow()).isEqualTo(all.toString());
  }

  @Test
  void bytesAreTheUtf8OfTheText() throws IOException {
    StringBuilder all = new StringBuilder("🐕");
    IntStream.rangeClosed(0, Character.MAX_VALUE).forEach(c -> all.append((char) c));
    byte[] expected = utf8(string().toJson(all.toString()));
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    string().writeJson(all.toString(), stream);

    assertThat(string().toJsonBytes(all.toString())).isEqualTo(expected);
    assertThat(stream.toByteArray()).isEqualTo(expected);
  }

  @Test
  void aStreamGetsNothingOfARefusedValueAndStaysOpen() throws IOException {
    ByteArrayOutputStream stream =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    Validator<List<String>> small =
        listOf(string()).with(ValidationOptions.defaults().withMaxBytes(20_000));

    assertThrows(
        ValidationException.class,
        () -> small.writeJson(Arrays.asList("a".repeat(10_000), null), stream));
    assertThrows(
        ValidationException.class,
        () -> small.writeJson(Collections.nCopies(3, "a".repeat(10_000)), stream));
    assertThrows(ValidationException.class, () -> small.toJsonBytes(null));
    assertThat(stream.size()).isEqualTo(0);
    small.writeJson(List.of("a"), stream);
    assertThat(stream.toByteArray()).isEqualTo(utf8("[\"a\"]"));
  }

  @Test
  void aStreamsOwnExceptionIsNoViolation() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();

    assertThrows(IOException.class, () -> string().writeJson("a", closed));
  }

  @Test
  void javaValuesInATreeAreWrittenAsTheirData() {
    Object tree =
        List.of(
            new int[] {1},
            'c',
            new byte[] {104, 105},
            LocalTime.NOON,
            Thread.State.NEW,
            ZoneId.of("Europe/Paris"));
    assertThat(any().toJson(tree))
        .isEqualTo(json("[[1],'c','aGk=','12:00:00','NEW','Europe/Paris']"));
  }

  @Test
  void aValueThatIsInvalidOrHasNoJsonFormIsRefused() {
    assertThat(refusal(listOf(string()), Arrays.asList("a", null))).isEqualTo("[1]:required");
    assertThat(refusal(float64(), Double.NaN)).isEqualTo(":type");
    assertThat(refusal(int32().refine(n -> n > 0, "Value must be positive"), 0))
        .isEqualTo(":check");
    assertThat(refusal(any(), List.of(new Object(), Double.NaN, Map.of(1, 2))))
        .isEqualTo("[0]:type, [1]:type, [2].1:type");
    assertThat(refusal(decimal(), new BigDecimal("1e5000"))).isEqualTo(":limit");
  }

  @Test
  void anUntypedNumberThatCouldNotBeReadBackIsRefused() {
    assertThat(refusal(any(), new BigDecimal("1e5000"))).isEqualTo(":limit");
  }

  @Test
  void schemasOfReadyValidatorsAreWrittenInPlace() {
    assertThat(mapOf(listOf(optional(string()))).jsonSchema())
        .isEqualTo(
            json(
                DIALECT
                    + "'type':'object','additionalProperties':{'type':'array',"
                    + "'items':{'anyOf':[{'type':'string'},{'type':'null'}]}}}"));
    assertThat(int32().jsonSchema())
        .isEqualTo(json(DIALECT + "'type':'integer','minimum':-2147483648,'maximum':2147483647}"));
    assertThat(enumOf(ScalarsTest.Country.class).jsonSchema())
        .isEqualTo(json(DIALECT + "'enum':['US','ca','canada']}"));
  }

  @Test
  void aTypeIsDefinedOnceForEachSetOfArguments() {
    Validator<?> texts = new Chain<>(string());
    Validator<?> chainOfChains = new Chain<>(texts);
    assertThat(chainOfChains.jsonSchema())
        .isEqualTo(
            json(
                DIALECT
                    + "'$ref':'#/$defs/Chain','$defs':{"
                    + "'Chain':{'prefixItems':[{'$ref':'#/$defs/Chain2'},{'$ref':'#/$defs/Chain'}]},"
                    + "'Chain2':{'prefixItems':[{'type':'string'},{'$ref':'#/$defs/Chain2'}]}}}"));
  }

  /** Describes a generic, recursive type as its generated validator would. */
  private static final class Chain<T> extends Validator<T> {
    private final Validator<T> head;

    Chain(Validator<T> head) {
      this.head = head;
    }

    @Override
    protected T read(Cursor in) {
      return read(head, in);
    }

    @Override
    protected void check(Cursor in, Object value) {
      check(head, in, value);
    }

    @Override
    protected void write(JsonWriter out, T value) {
      write(head, out, value);
    }

    @Override
    protected Schema describe() {
      return Schema.of(json("{'prefixItems':[{'$ref':0},{'$ref':1}]}"))
          .uses(head, this)
          .defines(Chain.class, head);
    }
  }
}
