package dev.trueshape.behaviour.api;

import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.Patch;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Coercion, for forms, query strings and the environment. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class CoercionTest {
  enum Mode {
    FAST,
    @Key("slow")
    SLOW,
    Mixed,
    MIXED
  }

  @Brand
  record Count(@Min(1) int value) {}

  @Validated
  record Query(
      int page,
      @Nullable Count size,
      Optional<Mode> mode,
      @Nullable Boolean exact,
      @Default("[]") List<Long> ids,
      @Nullable String text,
      OptionalDouble ratio,
      Patch<LocalDate> day) {}

  private static <T> Validator<T> coercing(Class<T> type) {
    return validatorOf(type).with(ValidationOptions.defaults().withCoercion(true));
  }

  @Test
  void textMaySpellNumbersBooleansAndEnums() {
    cases(coercing(Query.class))
        .rows(
            """
        {"page":" +007 ","size":"1e1","mode":"fast","exact":" YES ","ids":["1",2],"text":" 1 ","ratio":"-0.5"} ~> = Query[page=7, size=Count[value=10], mode=Optional[FAST], exact=true, ids=[1, 2], text= 1 , ratio=OptionalDouble[-0.5], day=Patch.absent]
        {"page":"1","mode":"SLOW","exact":"off"} ~> = Query[page=1, size=null, mode=Optional[SLOW], exact=false, ids=[], text=null, ratio=OptionalDouble.empty, day=Patch.absent]
        {"page":"3000000000","size":"0"} => page:too_large, size:too_small
        """);
  }

  @Test
  void nothingAmbiguousIsGuessed() {
    cases(coercing(Query.class))
        .rows(
            """
        {"page":"1.5","size":"0x10","mode":"mixed","exact":"y","ids":"1,2","text":1,"ratio":"1,5"} => page:type, size:type, mode:not_allowed, exact:type, ids[0]:type, text:type, ratio:type
        {"page":true,"mode":"0","exact":1,"ratio":"NaN"} => page:type, mode:not_allowed, exact:type, ratio:type
        {"page":["1","2"],"text":["a","b"],"ratio":".5"} => page:type, text:type, ratio:type
        """);
  }

  @Test
  void blankTextIsAbsentForAnythingButAString() {
    cases(coercing(Query.class))
        .rows(
            """
        {"page":"1","size":"","mode":" ","exact":"","ids":"","text":"","ratio":"","day":""} ~> = Query[page=1, size=null, mode=Optional.empty, exact=null, ids=[], text=, ratio=OptionalDouble.empty, day=Patch.absent]
        {"page":["1"],"size":[""],"mode":[""],"exact":[" "],"text":[""],"ratio":[""],"day":[""]} ~> = Query[page=1, size=null, mode=Optional.empty, exact=null, ids=[], text=, ratio=OptionalDouble.empty, day=Patch.absent]
        {"page":" "} => page:required
        """);
  }

  @Test
  void aServletParameterMapIsReadAsItIs() {
    cases(coercing(Query.class))
        .tree(
            Map.of(
                "page",
                new String[] {"2"},
                "size",
                new String[] {"5"},
                "ids",
                new String[] {"1", "2"},
                "text",
                new String[] {"a"},
                "day",
                new String[] {"2030-01-31"}),
            "= Query[page=2, size=Count[value=5], mode=Optional.empty, exact=null, ids=[1, 2], text=a, ratio=OptionalDouble.empty, day=Patch[2030-01-31]]");
  }

  @Validated(naming = Naming.UPPER_SNAKE_CASE)
  record Environment(
      @Max(65535) int httpPort,
      @Default("false") boolean debug,
      @Size(max = 1) Set<String> allowedHosts,
      int[] retries,
      Duration timeout,
      Optional<@NotBlank String> label) {}

  @Test
  void aLoneScalarIsACollectionOfOne() {
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            "HTTP_PORT",
            "80",
            "ALLOWED_HOSTS",
            "a,b",
            "RETRIES",
            "3",
            "TIMEOUT",
            "PT1S",
            "PATH",
            "/bin"));
    cases(coercing(Environment.class))
        .tree(
            properties,
            "= Environment[httpPort=80, debug=false, allowedHosts=[a,b], retries=[3], timeout=PT1S, label=Optional.empty]")
        .rows(
            """
        {"HTTP_PORT":"65536","ALLOWED_HOSTS":{},"RETRIES":3,"TIMEOUT":"","LABEL":""} => HTTP_PORT:too_large, ALLOWED_HOSTS:type, TIMEOUT:required, LABEL:blank
        """);
  }

  @Tag(key = "v", type = int.class)
  sealed interface Versioned {
    @Tag("1")
    record One(int n) implements Versioned {}
  }

  @Validated
  sealed interface Named {
    record Only(boolean on) implements Named {}
  }

  @Untagged
  sealed interface Limit {
    @Brand
    record Exactly(int n) implements Limit {}

    record Range(int most) implements Limit {}
  }

  @Test
  void tagsAndUntaggedUnionsAreNeverCoerced() {
    cases(coercing(Versioned.class))
        .rows(
            """
        {"v":1,"n":"2"} ~> = One[n=2]
        {"v":"1","n":2} => v:unknown_tag
        """);
    cases(coercing(Named.class))
        .rows(
            """
        {"type":"only","on":"1"} => type:unknown_tag
        {"type":["Only"],"on":"1"} => type:unknown_tag
        """);
    cases(coercing(Limit.class))
        .rows(
            """
        "1" => :no_match
        [1] => :no_match
        """);
  }

  @Validated
  record Loose(Object any, Map<String, Integer> numbers, List<@Nullable Integer> gaps) {}

  @Test
  void coercionReachesElementsAndLeavesObjectsAlone() {
    cases(coercing(Loose.class))
        .rows(
            """
        {"any":["1"],"numbers":{"a":"1"},"gaps":["","2"]} ~> = Loose[any=[1], numbers={a=1}, gaps=[null, 2]]
        {"any":"","numbers":{"a":""},"gaps":[]} => numbers.a:required
        """);
  }
}
