package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.Patch;
import dev.trueshape.ValidationException;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** {@code Patch}, which tells absent from null, and {@code @Rest}, which keeps other keys. */
class PatchAndRestTest {
  @Validated
  record Address(@NotBlank String city) {}

  @Validated
  record Edit(
      Patch<@Size(min = 2) String> name,
      Patch<@NotNull @Min(0) Integer> age,
      Patch<Address> home,
      Patch<List<@NotBlank String>> tags) {}

  @Test
  void constraintsSeeOnlyValuesThatAreThere() {
    cases(Edit.class)
        .rows(
            """
        {} => = Edit[name=Patch.absent, age=Patch.absent, home=Patch.absent, tags=Patch.absent]
        {"name":null,"home":null,"tags":null} => = Edit[name=Patch.null, age=Patch.absent, home=Patch.null, tags=Patch.null]
        {"name":"ab","age":0,"home":{"city":"c"},"tags":[]} => = Edit[name=Patch[ab], age=Patch[0], home=Patch[Address[city=c]], tags=Patch[[]]]
        {"name":"a","age":-1,"home":{},"tags":[""]} => name:too_short, age:too_small, home.city:required, tags[0]:blank
        {"age":null} => age:required
        """)
        .instance(new Edit(Patch.ofNull(), Patch.absent(), Patch.absent(), Patch.ofNull()), "ok")
        .instance(
            new Edit(
                Patch.of("a"), Patch.ofNull(), Patch.of(new Address("")), Patch.of(List.of(" "))),
            "name:too_short, age:required, home.city:blank, tags[0]:blank");
  }

  @Test
  void aPatchAppliesToTheCurrentValue() {
    Validator<Edit> edit = validatorOf(Edit.class);
    assertThat(edit.validateJson("{}").orElseThrow().name().applyTo("old")).isEqualTo("old");
    assertThat(edit.validateJson("{\"name\":null}").orElseThrow().name().applyTo("old")).isNull();
    assertThat(edit.validateJson("{\"name\":\"new\"}").orElseThrow().name().applyTo("old"))
        .isEqualTo("new");
  }

  @Validated
  record Maybe(
      Optional<@NotNull String> never,
      Optional<@NotBlank String> word,
      Optional<@NotEmpty List<String>> list,
      @Min(1) OptionalInt count,
      @Size(max = 1) Optional<String> outside) {}

  @Test
  void notNullInsideAnOptionalMeansAbsentButNeverNull() {
    cases(Maybe.class)
        .rows(
            """
        {} => ok
        {"word":null,"list":null,"count":null,"outside":null} => ok
        {"never":null} => never:required
        {"word":"","list":[],"count":0,"outside":"ab"} => word:blank, list:too_short, count:too_small, outside:too_long
        """)
        .instance(
            new Maybe(
                Optional.empty(),
                Optional.of(""),
                Optional.of(List.of()),
                OptionalInt.of(0),
                Optional.of("ab")),
            "word:blank, list:too_short, count:too_small, outside:too_long");
  }

  @Validated(naming = Naming.SNAKE_CASE)
  record Scores(
      @Key(aliases = "who") String userName,
      @Rest Map<String, @Min(0) Integer> rest,
      @Min(0) int total) {}

  @Test
  void restReceivesWhatNoComponentDeclares() {
    cases(Scores.class)
        .rows(
            """
        {"user_name":"a","total":0} => = Scores[userName=a, rest={}, total=0]
        {"z":1,"who":"a","rest":2,"total":0,"userName":3} => = Scores[userName=a, rest={z=1, rest=2, userName=3}, total=0]
        {"total":-1,"a b":-1,"user_name":1} => user_name:type, ["a b"]:too_small, total:too_small
        {"user_name":"a","total":0,"x":null} => x:required
        {"user_name":"a","total":0,"x":"1"} => x:type
        {"user_name":"a","total":0,"x":1,"x":1} => x:duplicate_key
        """)
        .instance(new Scores("a", Map.of("x", -1), -1), "x:too_small, total:too_small")
        .writes(
            new Scores("a", Map.of("x", 1), 2),
            """
            {"user_name":"a","x":1,"total":2}""");
  }

  @Test
  void aRestThatHoldsADeclaredKeyCannotBeWritten() {
    for (String key : List.of("total", "who")) {
      Scores clash = new Scores("a", Map.of(key, 1), 2);
      assertThrows(ValidationException.class, () -> validatorOf(Scores.class).toJson(clash));
    }
  }

  @Validated
  record Extensions(
      int id, @Rest @Size(max = 2) Map<@Pattern(regexp = "x-.*") String, Address> more) {
    @Check(at = "id", message = "Value must count the extensions")
    static boolean counts(int id, Map<String, Address> more) {
      return id == more.size();
    }
  }

  @Test
  void restTakesConstraintsAndChecks() {
    cases(Extensions.class)
        .rows(
            """
        {"id":1,"x-a":{"city":"c"}} => ok
        {"id":2,"x-a":{"city":"c"}} => id:check
        {"id":2,"x-a":{"city":""}} => x-a.city:blank
        {"id":1,"y":{"city":"c"}} => y:pattern
        {"id":3,"x-a":{"city":"c"},"x-b":{"city":"c"},"x-c":{"city":"c"}} ~> :too_long
        """)
        .instance(new Extensions(1, Map.of("y", new Address(""))), "y:pattern, y.city:blank");
  }
}
