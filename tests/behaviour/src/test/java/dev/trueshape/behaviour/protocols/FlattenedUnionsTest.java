package dev.trueshape.behaviour.protocols;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Unions that are chosen by a key of the record that holds them. */
class FlattenedUnionsTest {
  @Tag(key = "type", content = "data")
  sealed interface Payload {
    @Tag("paid")
    record Paid(@Positive int cents) implements Payload {}

    @Tag("noted")
    @Brand
    record Noted(String text) implements Payload {}

    @Tag("closed")
    record Closed() implements Payload {}
  }

  @Validated
  record Envelope(@NotBlank String id) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Event(@Flatten Envelope envelope, @Flatten Payload payload) {}

  @Test
  void aSiblingKeyChoosesTheContent() {
    cases(Event.class)
        .rows(
            """
            {"data":{"cents":5},"id":"a","type":"paid"} => = Event[envelope=Envelope[id=a], payload=Paid[cents=5]]
            {"data":"hi","id":"a","type":"noted"} => ok
            {"id":"a","type":"closed"} => ok
            {"id":"a","type":"closed","data":{}} => ok
            {"id":" ","type":"paid","data":{"cents":0}} => id:blank, data.cents:too_small
            {"id":"a","type":"paid"} => data:required
            {"id":"a","data":{}} => type:missing_tag
            {"type":"lost","data":{},"x":1} => id:required, type:unknown_tag, x:unknown_key
            {"id":"a","type":"closed","x":1} => x:unknown_key
            {"id":"a","type":"paid","data":1,"type":"closed"} => type:duplicate_key
            {"id":"a","type":"closed","data":1,"type":"paid"} => type:duplicate_key""")
        .writes(
            new Event(new Envelope("a"), new Payload.Paid(1)),
            """
            {"id":"a","type":"paid","data":{"cents":1}}""")
        .instance(
            new Event(new Envelope(""), new Payload.Paid(0)), "id:blank, data.cents:too_small");
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  @Tag(key = "kind")
  sealed interface Figure {
    @Tag("circle")
    record Circle(@Positive int radius) implements Figure {}

    @Tag("square")
    record Square(int side, @Flatten Optional<Envelope> envelope) implements Figure {}
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Strict(String name, @Flatten Optional<Figure> figure) {}

  @Validated
  record Open(@Flatten Figure figure, @Rest Map<String, Integer> others) {}

  @Validated
  record Lenient(@Flatten Figure figure, @Flatten Payload payload) {}

  @Test
  void onlyTheChosenVariantDeclaresKeys() {
    cases(Strict.class)
        .rows(
            """
            {"name":"a"} => = Strict[name=a, figure=Optional.empty]
            {"name":"a","kind":"square","side":1,"id":"i"} => ok
            {"name":"a","kind":"circle","radius":1,"side":1} => side:unknown_key
            {"name":"a","radius":1} => kind:missing_tag
            {"name":"a","kind":"oval","radius":1,"side":1} => kind:unknown_tag""");
    cases(Open.class)
        .rows(
            """
            {"kind":"circle","radius":1,"side":2} => = Open[figure=Circle[radius=1], others={side=2}]
            {"kind":"circle","radius":1,"side":"2"} => side:type""")
        .instance(new Open(new Figure.Circle(1), Map.of("radius", 1)), "radius:duplicate_key")
        .instance(new Open(new Figure.Circle(1), Map.of("kind", 1)), "kind:duplicate_key");
    cases(Lenient.class)
        .rows(
            """
        {"kind":"circle","radius":1,"side":"x","type":"closed"} => ok
        {"kind":"circle","radius":0,"type":"noted"} => radius:too_small, data:required""");
  }

  @Test
  void aVariantMayFlattenToo() {
    cases(Figure.class)
        .rows(
            """
        {"id":"i","side":1,"kind":"square"} => = Square[side=1, envelope=Optional[Envelope[id=i]]]
        {"id":"","side":1,"kind":"square","x":1} => id:blank, x:unknown_key
        {"kind":"square","id":"","side":1,"kind":"circle"} => kind:duplicate_key""");
  }

  @Tag(key = "event")
  sealed interface Hook {
    @Tag("push")
    record Push(String ref) implements Hook {}

    @Tag(fallback = true)
    record Other(String event, @Rest Map<String, Object> data) implements Hook {}
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Delivery(@Flatten Hook hook, @Flatten Envelope envelope, int attempt) {}

  @Test
  void aFallbackKeepsWhatNobodyElseDeclares() {
    cases(Delivery.class)
        .rows(
            """
            {"event":"star","id":"a","ref":1,"attempt":1,"n":2} => = Delivery[hook=Other[event=star, data={ref=1, n=2}], envelope=Envelope[id=a], attempt=1]
            {"event":"push","id":"a","ref":"r","attempt":1,"n":2} => n:unknown_key""")
        .instance(
            new Delivery(new Hook.Other("star", Map.of("attempt", 1)), new Envelope("a"), 1),
            "attempt:duplicate_key");
  }

  @Tag(wrapped = true)
  sealed interface Source {
    @Tag("secret")
    record Secret(@NotBlank String name) implements Source {}

    @Tag("path")
    @Brand
    record Path(String value) implements Source {}

    @Tag("empty")
    record Empty() implements Source {}
  }

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Volume(String name, @Flatten Source source) {}

  @Validated
  record Mount(String name, @Flatten @Nullable Source source) {}

  @Test
  void aWrappedUnionIsOneOfSeveralKeys() {
    cases(Volume.class)
        .rows(
            """
            {"name":"a","secret":{"name":"s"}} => = Volume[name=a, source=Secret[name=s]]
            {"name":"a","empty":{}} => ok
            {"name":"a","secret":{"name":""}} => secret.name:blank
            {"name":"a"} => :missing_tag
            {"name":"a","path":"p","empty":{}} => :no_match
            {"name":"a","path":"p","path":"q"} => path:duplicate_key
            {"name":"a","pth":"p"} => :missing_tag, pth:unknown_key""")
        .writes(new Volume("a", new Source.Path("p")), "{\"name\":\"a\",\"path\":\"p\"}");
    cases(Mount.class)
        .rows(
            """
        {"name":"a","x":1} => = Mount[name=a, source=null]
        {"name":"a","x":1,"path":"p"} => ok
        {"name":"a","path":"p","secret":1} => :no_match""");
  }

  @Untagged
  sealed interface Either {
    record Named(@Flatten Envelope envelope) implements Either {}

    record Counted(int count, @Flatten Hook hook) implements Either {}
  }

  @Test
  void theKeysOfAPartChooseItsHolderAmongUntaggedVariants() {
    cases(Either.class)
        .rows(
            """
        {"id":"a"} => = Named[envelope=Envelope[id=a]]
        {"event":"push","ref":"r"} => count:required
        {"id":"a","event":"x"} => :no_match""");
    Either stray = new Either.Counted(1, new Hook.Other("x", Map.of("id", "a")));
    assertThat(
            codes(
                assertThrows(
                        ValidationException.class, () -> validatorOf(Either.class).toJson(stray))
                    .violations()))
        .isEqualTo(":no_match");
  }

  @Tag(key = "t", content = "c")
  sealed interface Frame {
    record Inner(@Flatten Envelope envelope, @Flatten Optional<Frame> frame) implements Frame {}
  }

  @Test
  void aPartMayStandInContent() {
    cases(Frame.class)
        .rows(
            """
        {"c":{"c":{"id":"b"},"t":"Inner","id":"a"},"t":"Inner"} => ok
        {"c":{"c":{"id":""},"t":"Inner"},"t":"Inner"} => c.id:required, c.c.id:blank""");
  }
}
