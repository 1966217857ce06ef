package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Validated;
import dev.trueshape.spi.EnumNames;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** Enums that grow, travel as numbers, or are spelled otherwise. */
class EnumsTest {
  @Validated(naming = Naming.KEBAB_CASE)
  enum State {
    IN_PROGRESS,
    @Key(value = "OK", aliases = "fine")
    ALL_DONE,
    @Key(fallback = true)
    UNKNOWN
  }

  enum Level {
    @Key(number = -10)
    LOW,
    @Key(number = 0)
    HIGH
  }

  enum Code {
    @Key(number = 200)
    OK,
    @Key(number = 0, fallback = true)
    OTHER
  }

  @Brand
  record StateOnly(State value) {}

  @Brand
  record LevelOnly(Level value) {}

  @Brand
  record CodeOnly(Code value) {}

  /** The generated table and the one that is found by reflection must agree. */
  private static void both(Class<?> brand, Class<?> type, String table) {
    cases(Validators.forType(type)).rows(table);
    cases(brand)
        .rows(table.replaceAll("=> = (\\w+)", "=> = " + brand.getSimpleName() + "[value=$1]"));
  }

  @Test
  void aFallbackTakesUnknownNames() {
    both(
        StateOnly.class,
        State.class,
        """
        "in-progress" => = IN_PROGRESS
        "fine" => = ALL_DONE
        "IN_PROGRESS" => = UNKNOWN
        "" => = UNKNOWN
        1 => :type
        null => :required""");
    cases(StateOnly.class).writes(new StateOnly(State.UNKNOWN), "\"unknown\"");
  }

  @Test
  void numberedConstantsTravelAsTheirNumbers() {
    both(
        LevelOnly.class,
        Level.class,
        """
        -10 => = LOW
        -1e1 => = LOW
        0.0 => = HIGH
        1 => :not_allowed
        4294967286 => :not_allowed
        0.5 => :type
        "0" => :type
        "LOW" => :type""");
    both(
        CodeOnly.class,
        Code.class,
        """
        200 => = OK
        404 => = OTHER
        1e30 => = OTHER
        "200" => :type""");
    cases(Validators.enumOf(Level.class)).writes(Level.LOW, "-10");
    assertThat(only(validatorOf(LevelOnly.class).validate(1)).message())
        .isEqualTo("Value must be one of -10, 0");
    assertThat(
            validatorOf(LevelOnly.class)
                .with(ValidationOptions.defaults().withCoercion(true))
                .validate("-10")
                .orElseThrow()
                .value())
        .isEqualTo(Level.LOW);
  }

  @Validated
  record Task(
      @Default("in-progress") State state,
      @Default("-10") Level level,
      @Default("OK") Code code,
      @Default("[0]") List<Level> levels,
      @Default("{\"0\": 1}") Map<Level, Integer> counts) {}

  @Test
  void theyHaveDefaultsAndAreKeys() {
    cases(Task.class)
        .rows(
            """
        {} => = Task[state=IN_PROGRESS, level=LOW, code=OK, levels=[HIGH], counts={HIGH=1}]
        {"counts":{"-10":1}} => ok
        {"counts":{"5":1}} => counts.5:not_allowed
        {"counts":{"LOW":1}} => counts.LOW:type""")
        .tree(Map.of("counts", Map.of(Level.LOW, "x")), "counts.-10:type");
    assertThat(
            new JsonMapper()
                .readTree(validatorOf(Task.class).jsonSchema())
                .at("/properties/code/default")
                .asInt())
        .isEqualTo(200);
    cases(Validators.forType(Task.class.getRecordComponents()[4].getGenericType()))
        .rows("{\"-10\":1} => = {LOW=1}");
  }

  @Tag(key = "status", type = int.class)
  sealed interface Response {
    @Tag("200")
    record Fine(Code status) implements Response {}

    @Tag(fallback = true)
    record Failed(Code status) implements Response {}
  }

  @Test
  void aNumberedEnumReceivesANumericTag() {
    cases(Response.class)
        .rows(
            """
        {"status":200} => = Fine[status=OK]
        {"status":500} => = Failed[status=OTHER]""")
        .instance(new Response.Fine(Code.OTHER), "status:unknown_tag");
  }

  @ParameterizedTest
  @CsvSource({
    "AS_WRITTEN, HTTP_2_ONLY, HTTP_2_ONLY",
    "SNAKE_CASE, HTTP_2_ONLY, http_2_only",
    "KEBAB_CASE, HTTP_2_ONLY, http-2-only",
    "PASCAL_CASE, HTTP_2_ONLY, Http2Only",
    "CAMEL_CASE, HTTP_2_ONLY, http2Only",
    "CAMEL_CASE, _IN__LINE, inLine",
    "UPPER_SNAKE_CASE, in_line, IN_LINE"
  })
  void theWordsOfAConstantEndAtUnderscores(Naming naming, String constant, String name) {
    assertThat(EnumNames.spell(constant, naming)).isEqualTo(name);
  }

  @Validated(naming = Naming.CAMEL_CASE)
  record Camel(int URLPath, int ZipCode, int userID) {}

  @Test
  void camelCaseMakesAComponentsFirstWordSmall() {
    cases(Camel.class).writes(new Camel(1, 2, 3), "{\"urlPath\":1,\"zipCode\":2,\"userID\":3}");
  }
}
