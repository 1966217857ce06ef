package dev.trueshape.behaviour.unions;

import static dev.trueshape.behaviour.support.Cases.cases;

import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Unions whose variant's data stands under a second key. */
class ContentUnionsTest {
  @Tag(key = "t", content = "c")
  sealed interface Inline {
    @Brand
    record Str(@NotEmpty String text) implements Inline {}

    @Brand
    record Emph(List<Inline> inlines) implements Inline {}

    @Tuple
    record Link(String url, Optional<String> title) implements Inline {}

    record Code(@NotBlank String source, @Default("text") String language) implements Inline {
      @Check(message = "Value must not be a shell script")
      static boolean harmless(String source, String language) {
        return !(language.equals("sh") && source.contains("rm"));
      }
    }

    record Space() implements Inline {}
  }

  @Test
  void contentMayBeAnObjectATupleOrABrand() {
    cases(Inline.class)
        .rows(
            """
        {"t":"Str","c":"a"} => = Str[text=a]
        {"c":[{"c":"a","t":"Str"},{"t":"Space"}],"t":"Emph"} => = Emph[inlines=[Str[text=a], Space[]]]
        {"t":"Link","c":["u"],"other":1} => = Link[url=u, title=Optional.empty]
        {"t":"Code","c":{"source":"x","t":"Str"}} => = Code[source=x, language=text]
        """)
        .writes(
            new Inline.Emph(List.of(new Inline.Space(), new Inline.Link("u", Optional.empty()))),
            """
            {"t":"Emph","c":[{"t":"Space"},{"t":"Link","c":["u"]}]}""");
  }

  @Test
  void violationsStandUnderTheContentKey() {
    cases(Inline.class)
        .rows(
            """
        {"t":"Str","c":""} => c:too_short
        {"t":"Str","c":null} => c:required
        {"t":"Code","source":"x"} => c:required
        {"t":"Code","c":[]} => c:type
        {"t":"Code","c":{"source":"rm","language":"sh"}} => c:check
        {"t":"Link","c":[]} => c:tuple_length
        {"t":"Emph","c":[{"t":"Code","c":{}},{"c":1}]} => c[0].c.source:required, c[1].t:missing_tag
        {"t":"Str","c":"a","c":"b"} => c:duplicate_key
        {"c":1,"t":"Nope"} => t:unknown_tag
        """)
        .instance(
            new Inline.Emph(
                List.of(
                    new Inline.Str(""),
                    new Inline.Link(null, Optional.empty()),
                    new Inline.Code("", "x"),
                    new Inline.Code("rm", "sh"))),
            "c[0].c:too_short, c[1].c[0]:required, c[2].c.source:blank, c[3].c:check");
  }

  @Test
  void aVariantWithoutComponentsNeedsNoContent() {
    cases(Inline.class)
        .rows(
            """
        {"t":"Space"} => = Space[]
        {"t":"Space","c":null} => = Space[]
        {"t":"Space","c":{}} => = Space[]
        """);
  }

  @Validated
  record Caption(Inline.Str text) {}

  @Test
  void aBrandVariantKeepsItsEnvelopeOnItsOwn() {
    cases(Caption.class)
        .rows(
            """
        {"text":{"t":"Str","c":"a"}} => ok
        {"text":"a"} => text:type
        {"text":{"c":"a"}} => text.t:missing_tag
        """)
        .instance(new Caption(new Inline.Str("")), "text.c:too_short");
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  @Tag(key = "event", content = "data")
  sealed interface Hook<T> {
    @Tag(value = "push", implied = true)
    record Push<T>(T ref) implements Hook<T> {}

    @Tag("ping")
    record Ping<T>() implements Hook<T> {}

    @Tag(fallback = true)
    record Other<T>(String event, @Rest Map<String, Object> fields) implements Hook<T> {}
  }

  @Test
  void settingsReachTheEnvelopeAndTheContent() {
    cases(ContentUnionsTest_HookValidator.of(Validators.string()))
        .rows(
            """
        {"data":{"ref":"main"}} => = Push[ref=main]
        {"event":"push","b":1,"data":{"ref":1,"z":1},"a":1} => data.ref:type, data.z:unknown_key, a:unknown_key, b:unknown_key
        {"event":"ping","data":{}} => = Ping[]
        {"event":"ping","x":1} => x:unknown_key
        {"data":{"n":1},"event":"star"} => = Other[event=star, fields={n=1}]
        {} => data:required
        """)
        .instance(new Hook.Other<>("push", Map.of()), "event:unknown_tag")
        .instance(new Hook.Push<>(null), "data.ref:required");
  }

  @Tag(content = "value")
  sealed interface Field {
    @Brand
    record Text(@Nullable String text) implements Field {}

    @Brand
    @Tag(fallback = true)
    record Raw(Object value) implements Field {}
  }

  @Test
  void contentMayBeNullWhereItsBrandAllowsIt() {
    cases(Field.class)
        .rows(
            """
        {"type":"Text","value":null} => = Text[text=null]
        {"type":"Blob","value":[1]} => = Raw[value=[1]]
        {"type":"Blob","value":null} => = Raw[value=null]
        {"type":"Blob"} => value:required
        """);
  }
}
