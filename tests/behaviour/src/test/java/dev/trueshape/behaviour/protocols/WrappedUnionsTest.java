package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.messages;

import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Unions whose tag is the one key of an object. */
class WrappedUnionsTest {
  @Tag(wrapped = true)
  @Validated(unknownKeys = UnknownKeys.REJECT)
  sealed interface Filter {
    @Tag({"term", "is"})
    record Term(@NotBlank String field) implements Filter {}

    @Tag("none")
    record None() implements Filter {}

    sealed interface Compound extends Filter {}

    @Tag("all")
    @Brand
    record All(@NotEmpty List<Filter> filters) implements Compound {}

    @Tag("range")
    @Tuple
    record Range(int low, int high) implements Compound {
      @Check(at = "high")
      static boolean ordered(int low, int high) {
        return low <= high;
      }
    }
  }

  @Test
  void aVariantOfAnyFormStandsUnderItsTag() {
    cases(Filter.class)
        .rows(
            """
            {"all":[{"is":{"field":"a"}},{"range":[1,2]},{"none":{}},"none"]} => = All[filters=[Term[field=a], Range[low=1, high=2], None[], None[]]]
            {"all":[{"is":{"field":"","x":1}}]} => all[0].is.field:blank, all[0].is.x:unknown_key
            {"all":[]} => all:too_short
            {"range":[2,1]} => range[1]:check
            {"range":[1]} => range:tuple_length
            {"none":null} => none:required
            {"term":1} => term:type""")
        .writes(
            new Filter.All(List.of(new Filter.None(), new Filter.Term("a"))),
            """
            {"all":[{"none":{}},{"term":{"field":"a"}}]}""")
        .instance(
            new Filter.All(List.of(new Filter.Term(""), new Filter.Range(2, 1))),
            "all[0].term.field:blank, all[1].range[1]:check");
  }

  @Test
  void theWrapperHasExactlyOneKnownKey() {
    cases(Filter.class)
        .rows(
            """
            {} => :missing_tag
            {"trem":{}} => trem:unknown_tag
            {"term":{},"all":1} => :no_match
            {"term":{},"x":1} => :no_match
            {"x":1,"y":1} => :no_match
            {"term":{},"term":{}} => term:duplicate_key
            {"term":{"field":"a"},"is":{"field":"a"}} => term:duplicate_key
            {"term":{},"term":{},"x":1} => :no_match
            {"all":[{},{"none":{},"x":[1]},{"term":{}}]} => all[0]:missing_tag, all[1]:no_match, all[2].term.field:required
            "nnoe" => :unknown_tag
            "term" => :type
            1 => :type
            null => :required""");
    assertThat(messages(validatorOf(Filter.class).validateJson("{\"trem\":{}}")).get(0))
        .endsWith("did you mean \"term\"?");
  }

  @Test
  void aVariantOrASubInterfaceAloneStillNeedsItsTag() {
    cases(Filter.Term.class)
        .rows(
            """
        {"term":{"field":"a"}} => ok
        {"field":"a"} => field:unknown_tag
        "none" => :type""");
    cases(Filter.Compound.class)
        .rows(
            """
        {"range":[1,2]} => ok
        {"none":{}} => none:unknown_tag""");
  }

  @Tag(wrapped = true)
  sealed interface Reply<T> {
    @Brand
    record Ok<T>(T value) implements Reply<T> {}

    record Trimmed<T>(@Size(min = 2) String text) implements Reply<T> {
      public Trimmed {
        text = text.strip();
      }
    }

    @Tag(fallback = true)
    record Unknown<T>() implements Reply<T> {}
  }

  @Test
  void aFallbackWithoutComponentsTakesAnyOtherTagWithAnyData() {
    cases(WrappedUnionsTest_ReplyValidator.of(Validators.int32()))
        .rows(
            """
            {"Ok":1} => = Ok[value=1]
            {"Ok":"1"} => Ok:type
            {"Later":[1]} => = Unknown[]
            "Later" => = Unknown[]
            "Ok" => :type
            {"Later":1,"Ok":1} => :no_match
            {"Later":1,"Sooner":1} => :no_match
            {} => :missing_tag
            {"Trimmed":{"text":" a "}} ~> Trimmed.text:too_short""");
  }

  @Tag(wrapped = true)
  sealed interface Metric {
    @Tag("count")
    @Brand
    record Count(int value) implements Metric {}

    @Tag(value = "other", fallback = true)
    record Other(String unit) implements Metric {}
  }

  @Test
  void aFallbackWithComponentsReportsUnderTheKeyThatWasGiven() {
    cases(Metric.class)
        .rows(
            """
        {"gauge":{"unit":"s"}} => = Other[unit=s]
        {"gauge":{}} => gauge.unit:required
        "gauge" => :type""")
        .writes(new Metric.Other("s"), "{\"other\":{\"unit\":\"s\"}}");
  }

  @Tag(value = "user", wrapped = true)
  record User(String name) {}

  @Test
  void aRecordAloneMayBeWrapped() {
    cases(User.class)
        .rows(
            """
        {"user":{"name":"a"}} => = User[name=a]
        {"user":{}} => user.name:required""");
  }
}
