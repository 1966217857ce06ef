package dev.trueshape.behaviour.constraints;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;

import dev.trueshape.Patch;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Json;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A valid result is a valid instance, whatever a constructor or an accessor does to its values. */
class ChangingRecordsTest {
  @Validated
  record Label(@Size(min = 3) String name, @NotEmpty List<String> tags, @Min(1) int rank) {
    Label {
      name = name.strip();
      tags = tags.stream().filter(tag -> !tag.isBlank()).toList();
      rank %= 10;
    }
  }

  @Validated
  record Labels(Map<String, Label> byName) {}

  @Test
  void constraintsSeeWhatWasGivenAndWhatIsHeld() {
    cases(Label.class)
        .rows(
            """
        {"name":"  a ","tags":[""],"rank":10} ~> name:too_short, tags:too_short, rank:too_small
        {"name":"a","tags":[""],"rank":1} => name:too_short
        {"name":" abc ","tags":["","x"],"rank":11} => = Label[name=abc, tags=[x], rank=1]
        """);
    cases(Labels.class)
        .rows(
            """
        {"byName":{"k":{"name":" a ","tags":["x"],"rank":1}}} ~> byName.k.name:too_short
        """);
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Strict(@Size(min = 3) String name) {
    Strict {
      name = name.strip();
    }

    @AssertTrue
    boolean isLowerCase() {
      return name.chars().noneMatch(Character::isUpperCase);
    }
  }

  @Test
  void whatIsHeldIsReportedBesideOtherViolationsAndNoneIsReportedTwice() {
    cases(Strict.class)
        .rows(
            """
        {"name":" a ","other":1} => name:too_short, other:unknown_key
        {"name":" ABC"} ~> lowerCase:not_allowed
        {"name":" A "} ~> name:too_short, lowerCase:not_allowed
        """);
  }

  @Validated
  record Masked(@Size(max = 4) String pin, @Nullable String note, String owner) {
    @Override
    public String pin() {
      return "#" + pin;
    }

    @Override
    public String owner() {
      return owner.isEmpty() ? null : owner;
    }
  }

  @Test
  void anAccessorCountsToo() {
    assertThat(codes(validatorOf(Masked.class).validate(Map.of("pin", "1234", "owner", ""))))
        .isEqualTo("pin:too_long, owner:required");
  }

  @Brand
  record Slug(@NotEmpty String text) {
    Slug {
      text = text.replaceAll("\\W", "");
    }
  }

  @Tuple
  record Span(int from, int to, @NotBlank String... notes) {
    Span {
      from = Math.abs(from);
      Arrays.setAll(notes, i -> notes[i].replace("-", ""));
    }

    @Check
    static boolean ordered(int from, int to) {
      return from <= to;
    }
  }

  @Tag(key = "t", content = "c")
  sealed interface Token {
    record Word(String t, @NotEmpty String text) implements Token {
      public Word {
        t = text.equals("retag") ? "Other" : t;
        text = text.strip();
      }
    }
  }

  @Validated
  record Tally(Map<Integer, @Positive Integer> counts, @Rest Map<String, @Positive Integer> rest) {
    Tally {
      counts = lessOne(counts);
      rest = lessOne(rest);
    }

    private static <K> Map<K, Integer> lessOne(Map<K, Integer> given) {
      Map<K, Integer> less = new LinkedHashMap<>(given);
      less.replaceAll((key, count) -> count - 1);
      return less;
    }
  }

  @Test
  void everyFormOfRecordIsRechecked() {
    cases(Slug.class).rows("\"--\" ~> :too_short");
    cases(Span.class)
        .rows(
            """
        [-5,2] ~> :check
        [1,2,"a","-"] ~> [3]:blank
        """);
    cases(Token.class)
        .rows(
            """
        {"t":"Word","c":{"text":" "}} ~> c.text:too_short
        {"t":"Word","c":{"text":"retag"}} ~> t:unknown_tag
        {"t":"Word","c":{"text":" "},"c":{"text":"a"}} ~> c:duplicate_key
        """);
    cases(Tally.class)
        .rows(
            """
        {"counts":{"7":1},"more":1} ~> counts.7:too_small, more:too_small
        """);
  }

  private static final AtomicInteger RULES_RUN = new AtomicInteger();

  private static boolean count() {
    return RULES_RUN.incrementAndGet() > 0;
  }

  @Validated
  record Plain(String name, List<Plain> children) {
    @Check
    static boolean counted(String name) {
      return count();
    }
  }

  @Validated
  record Copied(String name, List<Copied> children) {
    Copied {
      children = List.copyOf(children);
    }

    @Override
    public List<Copied> children() {
      return new ArrayList<>(children);
    }

    @Check
    static boolean counted(String name) {
      return count();
    }
  }

  @Validated
  record Changed(String name, List<Changed> children) {
    Changed {
      name = name.strip();
    }

    @Check
    static boolean counted(String name) {
      return count();
    }
  }

  private static final int DEPTH = 200;
  private static final String NESTED =
      "{\"name\":\" a\",\"children\":[".repeat(DEPTH) + "]}".repeat(DEPTH);

  @Test
  void aCopyCostsNoCheckAndAChangeCostsOneWhateverTheDepth() {
    assertThat(rulesRunBy(Plain.class)).isEqualTo(DEPTH);
    assertThat(rulesRunBy(Copied.class)).isEqualTo(DEPTH);
    assertThat(rulesRunBy(Changed.class)).isEqualTo(2 * DEPTH);
  }

  private static int rulesRunBy(Class<?> type) {
    RULES_RUN.set(0);
    assertThat(codes(validatorOf(type).validateJson(NESTED))).isEqualTo("ok");
    return RULES_RUN.get();
  }

  @Test
  void aRecheckDoesNotCountTheValuesTwice() {
    Validator<Changed> tight =
        validatorOf(Changed.class).with(ValidationOptions.defaults().withMaxValues(3 * DEPTH));

    assertThat(codes(tight.validate(Json.tree(NESTED)))).isEqualTo("ok");
  }

  @Validated
  record Kept(
      @Key(required = true) Optional<@NotNull String> name,
      @Key(required = true) Patch<String> note) {}

  @Test
  void anEmptyWrapperInATreeIsNoWayToAnInvalidInstance() {
    cases(Kept.class)
        .tree(
            Map.of("name", Optional.empty(), "note", Patch.absent()),
            "name:required, note:required");
  }
}
