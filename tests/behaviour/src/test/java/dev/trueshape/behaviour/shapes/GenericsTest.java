package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.only;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.Patch;
import dev.trueshape.ValidationException;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Type variables, wildcards and recursion. */
class GenericsTest {
  @Validated
  record Box<T>(T value) {}

  @Test
  void aTypeVariableIsRequiredWhateverItsValidator() {
    cases(GenericsTest_BoxValidator.of(Validators.optional(Validators.string())))
        .rows(
            """
        {"value":"a"} => = Box[value=Optional[a]]
        {"value":null} => = Box[value=Optional.empty]
        {} => value:required
        """);
    cases(GenericsTest_BoxValidator.of(Validators.any()))
        .rows(
            """
        {"value":null} => = Box[value=null]
        {} => value:required
        """);
  }

  @Test
  @SuppressWarnings("unchecked") // Erasure lets a caller pass a box of anything.
  void anInstanceIsCheckedAgainstItsTypeArguments() {
    cases(GenericsTest_BoxValidator.of(Validators.int32()))
        .instance(new Box<>(1), "ok")
        .instance(new Box<>(null), "value:required")
        .instance((Box<Integer>) (Box<?>) new Box<>("1"), "value:type")
        .instance((Box<Integer>) (Box<?>) new Box<>(1L), "value:type");
  }

  @Validated
  record Table<K, V>(
      List<K> keys, Map<String, V> cells, Optional<V> total, @Nullable K last, Patch<K> edit) {}

  @Test
  void variablesMayStandAtAnyDepth() {
    cases(GenericsTest_TableValidator.of(Validators.string(), Validators.listOf(Validators.bool())))
        .rows(
            """
        {"keys":["a"],"cells":{"a":[true]},"total":[]} => = Table[keys=[a], cells={a=[true]}, total=Optional[[]], last=null, edit=Patch.absent]
        {"keys":[null],"cells":{"a":[1]},"total":true,"last":1,"edit":2} => keys[0]:required, cells.a[0]:type, total:type, last:type, edit:type
        """);
  }

  @Validated
  record Uses(
      Box<@NotBlank String> word,
      Box<List<@Min(1) Integer>> counts,
      Box<Box<@Nullable LocalDate>> day,
      Box<? extends Leaf> leaf) {}

  @Validated
  record Leaf(@Min(0) int n) {}

  @Test
  void constraintsOnTypeArgumentsReachIntoTheGenericType() {
    cases(Uses.class)
        .rowsAndInstances(
            Uses.class,
            """
        {"word":{"value":"a"},"counts":{"value":[1]},"day":{"value":{"value":null}},"leaf":{"value":{"n":0}}} => ok
        {"word":{"value":""},"counts":{"value":[0]},"day":{"value":null},"leaf":{"value":{"n":-1}}} => word.value:blank, counts.value[0]:too_small, day.value:required, leaf.value.n:too_small
        """);
  }

  @Validated
  record Sorted<T extends Comparable<T>>(T low, T high) {
    @Check(at = "high", message = "Value must not be below the low end")
    static <T extends Comparable<T>> boolean ordered(T low, T high) {
      return low.compareTo(high) <= 0;
    }
  }

  @Test
  void aBoundedVariableMayHaveAGenericCheck() {
    cases(GenericsTest_SortedValidator.of(Validators.string()))
        .rows(
            """
        {"low":"a","high":"b"} => ok
        {"low":"b","high":"a"} => high:check
        """)
        .instance(new Sorted<>("b", "a"), "high:check");
  }

  @Validated
  record Tree<T>(T value, @Default("[]") List<Tree<T>> children) {}

  @Validated
  record Nest<T>(T value, Optional<Nest<List<T>>> deeper) {}

  @Test
  void genericTypesMayRecurseEvenWithGrowingArguments() {
    cases(GenericsTest_TreeValidator.of(validatorOf(Leaf.class)))
        .rows(
            """
        {"value":{"n":1},"children":[{"value":{"n":2}}]} => = Tree[value=Leaf[n=1], children=[Tree[value=Leaf[n=2], children=[]]]]
        {"value":{"n":1},"children":[{"value":{"n":2},"children":[{"value":{"n":-1}}]}]} => children[0].children[0].value.n:too_small
        """);
    cases(GenericsTest_NestValidator.of(Validators.int32()))
        .rows(
            """
        {"value":1,"deeper":{"value":[1],"deeper":{"value":[[1]]}}} => ok
        {"value":1,"deeper":{"value":[1],"deeper":{"value":[1]}}} => deeper.deeper.value[0]:type
        """);
  }

  @Validated
  record Team(String name, List<Box<Member>> members) {}

  @Validated
  record Member(@NotBlank String name, Optional<Box<Team>> leads) {}

  @Test
  void typesMayReferToEachOtherThroughGenericOnes() {
    cases(Member.class)
        .rows(
            """
        {"name":"a","leads":{"value":{"name":"t","members":[{"value":{"name":""}}]}}} => leads.value.members[0].value.name:blank
        """);
    cases(Team.class)
        .rows(
            """
        {"name":"t","members":[{"value":{"name":"a","leads":{"value":{"name":"u","members":[]}}}}]} => ok
        """);
  }

  @Test
  void anInstanceThatHoldsItselfEndsInALimit() {
    List<Box<Member>> members = new ArrayList<>();
    Team team = new Team("t", members);
    members.add(new Box<>(new Member("a", Optional.of(new Box<>(team)))));
    assertThat(only(validatorOf(Team.class).validate(team)).params())
        .containsEntry("option", "maxDepth");
    assertThrows(ValidationException.class, () -> validatorOf(Team.class).toJson(team));
  }
}
