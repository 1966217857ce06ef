package dev.trueshape.behaviour.unions;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Unions whose variant is named by a key beside its data. */
class TaggedUnionsTest {
  @Validated
  sealed interface Shape {
    record Circle(@Positive double radius) implements Shape {}

    @Tag({"box", "rect"})
    record Box(@Positive int width, Optional<Shape> inside) implements Shape {}

    record Dot() implements Shape {}
  }

  @Test
  void theTagMayStandAnywhereAndOnlyItsVariantReports() {
    cases(Shape.class)
        .rows(
            """
        {"type":"Circle","radius":1} => = Circle[radius=1.0]
        {"width":2,"radius":"ignored","type":"rect"} => = Box[width=2, inside=Optional.empty]
        {"inside":{"type":"Dot"},"note":"\\"type\\":\\"Dot\\"","type":"box","width":1} => = Box[width=1, inside=Optional[Dot[]]]
        {"t\\u0079pe":"D\\u006ft"} => = Dot[]
        {"radius":0,"width":0,"type":"box"} => width:too_small
        {"inside":{"inside":{"radius":0,"type":"Circle"},"type":"box"},"type":"box","width":1} => inside.width:required, inside.inside.radius:too_small
        """)
        .instance(
            new Shape.Box(0, Optional.of(new Shape.Circle(0))),
            "width:too_small, inside.radius:too_small")
        .writes(
            new Shape.Box(1, Optional.of(new Shape.Dot())),
            """
            {"type":"box","width":1,"inside":{"type":"Dot"}}""");
  }

  @Test
  void aBadTagIsAllThatIsReported() {
    cases(Shape.class)
        .rows(
            """
        {} => type:missing_tag
        {"type":null,"radius":0} => type:missing_tag
        {"inside":{"type":"Dot"}} => type:missing_tag
        {"type":"Box","width":0} => type:unknown_tag
        {"type":""} => type:unknown_tag
        {"type":1} => type:unknown_tag
        {"type":["Dot"]} => type:unknown_tag
        {"type":{"type":"Dot"}} => type:unknown_tag
        {"type":"Dot","type":"Dot"} => type:duplicate_key
        {"type":"Circle","type":"box"} => type:duplicate_key
        {"type":"nope","type":"Dot"} => type:duplicate_key
        {"type":null,"type":"Dot"} => type:duplicate_key
        {"type":"nope","x":[1,]} => :malformed_json
        ["Dot"] => :type
        "Dot" => :type
        null => :required
        """);
    assertThat((List<?>) only(validatorOf(Shape.class).validateJson("{}")).params().get("allowed"))
        .containsAtLeast("Circle", "Dot", "box");
  }

  @Validated
  record Wheel(Shape.Circle rim) {}

  @Test
  void aVariantNeedsItsTagWhereverItAppears() {
    cases(Wheel.class)
        .rows(
            """
        {"rim":{"type":"Circle","radius":1}} => ok
        {"rim":{"radius":1}} => rim.type:missing_tag
        {"rim":{"type":"Dot","radius":1}} => rim.type:unknown_tag
        """)
        .tree(Map.of("rim", new Shape.Dot()), "rim:type");
  }

  @Tag(value = "2.0", key = "jsonrpc")
  record Request(String method) {}

  @Test
  void aRecordWithATagIsAUnionOfOne() {
    cases(Request.class)
        .rows(
            """
        {"method":"m"} => jsonrpc:missing_tag
        {"jsonrpc":2.0,"method":"m"} => jsonrpc:unknown_tag
        {"jsonrpc":"2.0"} => method:required
        """)
        .writes(new Request("m"), "{\"jsonrpc\":\"2.0\",\"method\":\"m\"}");
  }

  @Tag(key = "v", type = int.class)
  sealed interface Versioned {
    @Tag(value = "1", implied = true)
    record One(String name) implements Versioned {}

    @Tag({"2", "-3"})
    record Two(int v, String first) implements Versioned {}
  }

  @Test
  void anIntegerTagIsANumber() {
    cases(Versioned.class)
        .rows(
            """
        {"v":1,"name":"a"} => = One[name=a]
        {"name":"a"} => = One[name=a]
        {"v":null,"name":"a"} => = One[name=a]
        {"first":"a","v":-3} => = Two[v=-3, first=a]
        {"v":2.0,"first":"a"} ~> = Two[v=2, first=a]
        {"v":"2","first":"a"} => v:unknown_tag
        {"v":2.5} => v:unknown_tag
        {"v":4294967298} => v:unknown_tag
        {"v":true} => v:unknown_tag
        {"first":"a"} => name:required
        """)
        .tree(Map.of("v", 2L, "first", "a"), "= Two[v=2, first=a]")
        .instance(new Versioned.Two(1, "a"), "v:unknown_tag")
        .writes(new Versioned.One("a"), "{\"v\":1,\"name\":\"a\"}");
  }

  @Tag(key = "ok", type = boolean.class)
  sealed interface Outcome<T, E> {
    @Tag("true")
    record Good<T, E>(T value) implements Outcome<T, E> {}

    @Tag("false")
    record Bad<A, B>(boolean ok, List<B> errors) implements Outcome<A, B> {}
  }

  @Test
  void aGenericUnionPassesItsValidatorsOn() {
    cases(TaggedUnionsTest_OutcomeValidator.of(validatorOf(Shape.class), Validators.string()))
        .rows(
            """
        {"value":{"type":"Dot"},"ok":true} => = Good[value=Dot[]]
        {"ok":false,"errors":["e"]} => = Bad[ok=false, errors=[e]]
        {"ok":true,"value":{}} => value.type:missing_tag
        {"ok":false,"errors":[1]} => errors[0]:type
        {"ok":1} => ok:unknown_tag
        """)
        .instance(new Outcome.Good<>(new Shape.Circle(0)), "value.radius:too_small")
        .instance(new Outcome.Bad<>(true, List.of()), "ok:unknown_tag");
  }

  @Validated(naming = Naming.SNAKE_CASE, unknownKeys = UnknownKeys.REJECT, nullableByDefault = true)
  @Tag(key = "eventType")
  sealed interface Event {
    record SignedIn(String userName) implements Event {}

    @Validated(unknownKeys = UnknownKeys.IGNORE)
    record SignedOut(String userName) implements Event {}

    record Extra(@Rest Map<String, Object> rest) implements Event {}
  }

  @Test
  void variantsInheritTheUnionsSettings() {
    cases(Event.class)
        .rows(
            """
        {"eventType":"SignedIn"} => = SignedIn[userName=null]
        {"eventType":"SignedIn","user_name":"a"} => = SignedIn[userName=a]
        {"eventType":"SignedIn","userName":"a"} => userName:unknown_key
        {"eventType":"SignedOut","user_name":"a","x":1} => = SignedOut[userName=a]
        {"x":1,"eventType":"Extra"} => = Extra[rest={x=1}]
        {"eventType":"Other","x":1} => eventType:unknown_tag
        """);
  }

  @Test
  void aRestThatHoldsTheTagsKeyCannotBeWritten() {
    Event forged = new Event.Extra(Map.of("eventType", "SignedIn"));
    assertThrows(ValidationException.class, () -> validatorOf(Event.class).toJson(forged));
  }

  @Validated
  sealed interface Vehicle {}

  @Validated
  sealed interface Vessel {}

  record Car(int wheels) implements Vehicle {}

  record Duck(@Min(1) int seats) implements Vehicle, Vessel {}

  @Test
  void aRecordMayBelongToTwoUnionsWithOneKey() {
    cases(Vehicle.class).rows("{\"type\":\"Duck\",\"seats\":0} => seats:too_small");
    cases(Vessel.class)
        .rows(
            """
        {"type":"Duck","seats":1} => = Duck[seats=1]
        {"type":"Car","wheels":4} => type:unknown_tag
        """)
        .tree(new Car(4), ":type");
  }

  @Validated
  sealed interface Rota {
    @Tag({"SATURDAY", "SUNDAY"})
    record Weekend(DayOfWeek type) implements Rota {}
  }

  @Test
  void anEnumConstantInATreeIsTheTagOfItsJavaName() {
    cases(Rota.class)
        .tree(Map.of("type", DayOfWeek.SUNDAY), "= Weekend[type=SUNDAY]")
        .tree(Map.of("type", DayOfWeek.MONDAY), "type:unknown_tag");
  }
}
