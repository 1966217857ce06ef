package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.Patch;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Null and blank text that stand for "not given". */
class AbsenceTest {
  @Validated(nullIsAbsent = true)
  record Form(
      String name,
      @Default("20") @Key(aliases = "n") int size,
      @Nullable String note,
      @Default("x") Optional<String> mode,
      Optional<@NotNull String> tag,
      Patch<String> patch,
      @Key(nullIsAbsent = false) @Nullable String kept,
      @Default("[]") List<String> items) {}

  @Test
  void nullTakesTheDefaultAndIsLeftOut() {
    cases(Form.class)
        .rows(
            """
            {"name":"a","n":null,"note":null,"mode":null,"tag":null,"patch":null,"items":null} => = Form[name=a, size=20, note=null, mode=Optional[x], tag=Optional.empty, patch=Patch.null, kept=null, items=[]]
            {"name":null} => name:required
            {"name":"a","items":[null]} => items[0]:required
            {"name":"a","size":null,"size":1} => size:duplicate_key""");
    assertThat(
            validatorOf(Form.class)
                .toJson(
                    new Form(
                        "a",
                        1,
                        null,
                        Optional.empty(),
                        Optional.empty(),
                        Patch.ofNull(),
                        null,
                        List.of())))
        .isEqualTo("{\"name\":\"a\",\"size\":1,\"patch\":null,\"kept\":null,\"items\":[]}");
  }

  @Validated
  record Needed(
      @Key(nullIsAbsent = true) Object any,
      @Key(required = true, nullIsAbsent = true) Optional<String> text,
      @Nullable String plain) {}

  @Test
  void whereTheKeyIsRequiredSoIsAValue() {
    cases(Needed.class)
        .rows(
            """
        {"any":1,"text":"a"} => ok
        {"any":null,"text":null} => any:required, text:required""")
        .instance(new Needed(null, Optional.empty(), null), "any:required, text:required")
        .writes(new Needed(1, Optional.of("a"), null), "{\"any\":1,\"text\":\"a\",\"plain\":null}");
  }

  @Validated
  record Blanks(
      @Key(blankIsAbsent = true) String name,
      @Key(blankIsAbsent = true) Optional<@Email String> mail,
      @Key(blankIsAbsent = true) @Default("3") int count,
      @Key(blankIsAbsent = true) Patch<LocalDate> due,
      Optional<String> plain) {}

  @Test
  void blankTextIsAbsentWhateverTheType() {
    cases(Blanks.class)
        .rows(
            """
            {"name":"a","mail":"","count":" \\t","due":"","plain":""} => = Blanks[name=a, mail=Optional.empty, count=3, due=Patch.absent, plain=Optional[]]
            {"name":" "} => name:required
            {"name":"a","count":null} => count:required
            {"name":"a","count":[""]} => count:type
            {"name":"a","count":"3"} => count:type
            {"name":"a","mail":"x"} => mail:format""");
  }

  @Validated(nullIsAbsent = true)
  sealed interface Command {
    @Tag(value = "run", implied = true)
    record Run(String type, @Default("1") int times) implements Command {}
  }

  @Test
  void aVariantInheritsTheSetting() {
    cases(Command.class).rows("{\"type\":null,\"times\":null} => = Run[type=run, times=1]");
  }
}
