package dev.trueshape.behaviour.shapes;

import static dev.trueshape.behaviour.support.Cases.cases;

import dev.trueshape.Validators;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** {@code nullableByDefault}: Bean Validation's view of null. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class NullableByDefaultTest {
  @Validated
  record Strict(String name) {}

  @Validated(nullableByDefault = true)
  record Dto(
      @Size(min = 2) String free,
      @NotNull Integer count,
      @NotBlank String name,
      @NotEmpty List<String> tags,
      @Valid Strict nested,
      int primitive) {}

  @Test
  void referencesAreNullableUnlessMarked() {
    cases(Dto.class)
        .rowsAndInstances(
            Dto.class,
            """
        {"count":1,"name":"a","tags":["t"],"primitive":0} => = Dto[free=null, count=1, name=a, tags=[t], nested=null, primitive=0]
        {"free":null,"count":null,"name":null,"tags":null,"nested":null,"primitive":0} => count:required, name:required, tags:required
        {"free":"a","count":1,"name":" ","tags":[],"nested":{},"primitive":0} => free:too_short, name:blank, tags:too_short, nested.name:required
        """)
        .rows(
            """
        {} => count:required, name:required, tags:required, primitive:required
        """);
  }

  @Validated(nullableByDefault = true)
  record Elements(
      List<String> any,
      List<@NotNull String> none,
      Map<String, @NotBlank String> words,
      Map<String, Strict> records,
      Integer[] boxes,
      int[] ints) {}

  @Test
  void elementsAndMapValuesFollowTheSameRules() {
    cases(Elements.class)
        .rows(
            """
        {"any":[null],"records":{"a":null},"boxes":[null,1]} => = Elements[any=[null], none=null, words=null, records={a=null}, boxes=[null, 1], ints=null]
        {"none":[null],"words":{"a":null},"ints":[null]} => none[0]:required, words.a:required, ints[0]:required
        """);
  }

  @Validated(nullableByDefault = true)
  record Others(
      @Default("x") String defaulted,
      Object anything,
      @NotNull Object something,
      Optional<String> optional,
      @Key(required = true) String stated) {}

  @Test
  void otherMarksKeepTheirMeaning() {
    cases(Others.class)
        .rows(
            """
        {"something":0,"stated":null} => = Others[defaulted=x, anything=null, something=0, optional=Optional.empty, stated=null]
        {"defaulted":null,"something":0,"stated":"s"} => = Others[defaulted=null, anything=null, something=0, optional=Optional.empty, stated=s]
        {"something":null} => something:required, stated:required
        """);
  }

  @Validated(nullableByDefault = true)
  record Box<T>(T content, String label) {}

  @Test
  void aTypeVariableStaysRequired() {
    cases(NullableByDefaultTest_BoxValidator.of(Validators.string()))
        .rows(
            """
        {"content":"a"} => = Box[content=a, label=null]
        {} => content:required
        {"content":null} => content:required
        """);
  }
}
