package dev.trueshape.behaviour.unions;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Variants that are chosen without their tag, and components that receive the tag. */
class ImpliedAndFallbackTest {
  @Tag(key = "op")
  sealed interface Step {
    @Tag(
        value = {"run", "exec"},
        implied = true)
    record Run(String op, @NotBlank String command) implements Step {}

    @Tag({"get", "put"})
    record Move(@Key("op") Direction direction, String path) implements Step {}

    @Tag(fallback = true)
    record Plugin(@Size(max = 6) String op, @Rest Map<String, Object> settings) implements Step {}
  }

  enum Direction {
    @Key("get")
    IN,
    @Key("put")
    OUT
  }

  @Test
  void aComponentUnderTheTagsKeyReceivesIt() {
    cases(Step.class)
        .rows(
            """
        {"command":"ls","op":"exec"} => = Run[op=exec, command=ls]
        {"op":"put","path":"p"} => = Move[direction=OUT, path=p]
        """)
        .writes(new Step.Run("exec", "ls"), "{\"op\":\"exec\",\"command\":\"ls\"}")
        .writes(new Step.Move(Direction.OUT, "p"), "{\"op\":\"put\",\"path\":\"p\"}");
  }

  @Test
  void theImpliedVariantTakesAnAbsentOrNullTag() {
    cases(Step.class)
        .rows(
            """
        {"command":"ls"} => = Run[op=run, command=ls]
        {"op":null,"command":"ls"} => = Run[op=run, command=ls]
        {"path":"p"} => command:required
        """);
    cases(Step.Run.class)
        .rows(
            """
        {"command":"ls"} => ok
        {"op":"get","command":"ls"} => op:unknown_tag
        """);
  }

  @Test
  void theFallbackTakesAnUnknownTagButNoKnownOne() {
    cases(Step.class)
        .rows(
            """
        {"level":9,"op":"zip"} => = Plugin[op=zip, settings={level=9}]
        {"op":"compress"} => op:too_long
        {"op":"get"} => path:required
        {"op":"zip","op":"tar"} => op:duplicate_key
        """)
        .writes(new Step.Plugin("zip", Map.of("level", 9)), "{\"op\":\"zip\",\"level\":9}");
    cases(Step.Plugin.class)
        .rows(
            """
        {"op":"zip"} => ok
        {} => op:missing_tag
        {"op":"get"} => op:unknown_tag
        """);
  }

  @Test
  void anInstanceMustHoldATagThatWouldChooseIt() {
    cases(Step.class)
        .instance(new Step.Run("get", "ls"), "op:unknown_tag")
        .instance(new Step.Plugin("run", Map.of()), "op:unknown_tag")
        .instance(new Step.Plugin(null, Map.of()), "op:missing_tag")
        .instance(new Step.Move(null, "p"), "op:missing_tag")
        .instance(new Step.Plugin("compress", Map.of()), "op:too_long");
  }

  @Validated
  sealed interface Signal {
    record Stop() implements Signal {}

    @Tag(fallback = true)
    record Unknown() implements Signal {}
  }

  @Test
  void aFallbackDoesNotTakeAMissingTag() {
    cases(Signal.class)
        .rows(
            """
        {"type":"Go","speed":1} => = Unknown[]
        {"type":"Unknown"} => = Unknown[]
        {} => type:missing_tag
        {"type":null} => type:missing_tag
        {"type":7} => = Unknown[]
        """);
  }

  @Tag(key = "code", type = int.class)
  sealed interface Status {
    @Tag("200")
    record Fine(String body) implements Status {}

    @Tag(fallback = true, implied = true, value = "0")
    record Other(int code) implements Status {}
  }

  @Test
  void oneVariantMayBeBoth() {
    cases(Status.class)
        .rows(
            """
        {"code":404} => = Other[code=404]
        {} => = Other[code=0]
        {"code":200} => body:required
        """)
        .instance(new Status.Other(200), "code:unknown_tag");
  }

  @Validated
  sealed interface Happening {
    @Tag("a")
    record Known() implements Happening {}

    @Tag(value = "b", fallback = true)
    record Other(String type) implements Happening {}
  }

  @Test
  void noTagIsSaidToBeNeededWhereAnyWillDo() {
    for (Class<?> type : List.of(Happening.class, Happening.Other.class)) {
      assertThat(only(validatorOf(type).validateJson("{}")).toString())
          .isEqualTo("type: Value must be present, to say which variant this is");
    }
    assertThat(only(validatorOf(Happening.Other.class).validate(Map.of("type", "a"))).message())
        .isEqualTo("Value must not be the tag of another variant");
    assertThat(only(validatorOf(Happening.Known.class).validateJson("{}")).message())
        .isEqualTo("Value must be present and one of \"a\"");
  }
}
