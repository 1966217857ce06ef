package dev.trueshape.behaviour.shapes;

import static dev.trueshape.behaviour.support.Cases.cases;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Brands: nominal types that travel as their one component. */
class BrandsTest {
  @Brand
  record Grams(@Positive long value) {}

  @Brand
  record Metres(@Positive long value) {}

  @Brand
  record Handle(@Trim @Size(min = 2) String text) {
    Handle {
      if (text != null && text.contains("@")) {
        throw new IllegalArgumentException("Leave out the at sign");
      }
    }

    @Check(code = "reserved", message = "Value must not be a reserved name")
    static boolean free(String text) {
      return !text.equals("root");
    }
  }

  @Validated
  record Crate(Grams weight, Optional<Metres> length, Set<Handle> owners) {}

  @Test
  void aBrandIsBareAndReportsAtItsOwnPlace() {
    cases(Grams.class)
        .rows(
            """
        5 => = Grams[value=5]
        0 => :too_small
        null => :required
        {"value":5} => :type
        [5] => :type
        """);
    cases(Crate.class)
        .rows(
            """
        {"weight":1,"length":2,"owners":[" ab "]} => = Crate[weight=Grams[value=1], length=Optional[Metres[value=2]], owners=[Handle[text=ab]]]
        {"weight":null,"length":0,"owners":["a ","root","@me","ab"," ab"]} => weight:required, length:too_small, owners[0]:too_short, owners[1]:reserved, owners[2]:check, owners[4]:duplicate_item
        """)
        .instance(
            new Crate(new Grams(0), Optional.of(new Metres(0)), Set.of(new Handle("root"))),
            "weight:too_small, length:too_small, owners[0]:reserved")
        .instance(
            new Crate(null, Optional.empty(), Set.of(new Handle(null))),
            "weight:required, owners[0]:required");
  }

  @Test
  void oneBrandIsNeverTakenForAnother() {
    cases(Crate.class)
        .tree(Map.of("weight", new Grams(1), "owners", List.of()), "ok")
        .tree(Map.of("weight", new Metres(1), "owners", List.of()), "weight:type");
  }

  @Brand
  record Route(@Size(min = 2) List<Metres> legs) {}

  @Brand
  record Cargo(Crate crate) {}

  @Brand
  record Index(Map<String, Index> children) {}

  @Test
  void aBrandMayWrapAnyShape() {
    cases(Route.class)
        .rows(
            """
        [1,2] => = Route[legs=[Metres[value=1], Metres[value=2]]]
        [0] => :too_short, [0]:too_small
        """)
        .instance(new Route(List.of(new Metres(0))), ":too_short, [0]:too_small");
    cases(Cargo.class)
        .rows(
            """
        {"weight":1,"owners":[]} => ok
        {"weight":0} => weight:too_small, owners:required
        """);
    cases(Index.class)
        .rows(
            """
        {"a":{"b":{}}} => = Index[children={a=Index[children={b=Index[children={}]}]}]
        {"a":{"b":1}} => a.b:type
        """);
  }

  @Brand
  record Id<T>(T value) {}

  @Validated
  record Link(Id<UUID> from, Id<@Min(1) Long> to) {}

  @Test
  void aBrandMayBeGeneric() {
    cases(Link.class)
        .rows(
            """
        {"from":"00000000-0000-0000-0000-000000000001","to":1} => ok
        {"from":1,"to":0} => from:type, to:too_small
        """)
        .instance(new Link(new Id<>(null), new Id<>(0L)), "from:required, to:too_small");
  }

  @Brand
  record Note(@Nullable String text) {}

  @Validated
  record Noted(Note note) {}

  @Test
  void aBrandOfANullableTravelsAsNull() {
    cases(Noted.class)
        .rows(
            """
        {"note":null} => = Noted[note=Note[text=null]]
        {} => note:required
        """);
  }
}
