package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.assertLimit;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.failureToWrite;
import static dev.trueshape.hostile.Fixtures.json;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Trees and instances can do what text cannot: loop, share their parts, and never end. */
class ReferencesTest {
  /** For types that take so many frames a level that the small stack may end first. */
  private static final ValidationOptions HALF_DEPTH =
      ValidationOptions.defaults().withMaxDepth(250);

  private static final ValidationOptions FEW_VALUES =
      ValidationOptions.defaults().withMaxValues(1_000);

  @Validated
  record Samples(List<Integer> list) {}

  @Validated
  record Holder(Object content) {}

  @Validated
  record Distinct(Set<Object> values, Set<Holder> holders) {}

  @Test
  void aCycleInATreeEndsAtTheDepthLimit() {
    Map<String, Object> map = new HashMap<>(Map.of("type", "link", "t", "Succ"));
    List.of("next", "c", "left").forEach(key -> map.put(key, map));
    assertLimit(Nested_ChainValidator.INSTANCE.validate(map), "maxDepth");
    assertLimit(Nested_TaggedValidator.INSTANCE.with(HALF_DEPTH).validate(map), "maxDepth");
    assertLimit(Nested_TermValidator.INSTANCE.with(HALF_DEPTH).validate(map), "maxDepth");
    assertLimit(Nested_LooseValidator.INSTANCE.with(HALF_DEPTH).validate(map), "maxDepth");

    Object[] array = new Object[1];
    array[0] = array;
    assertLimit(Nested_CellValidator.INSTANCE.validate(array), "maxDepth");
    assertLimit(Nested_LayersValidator.INSTANCE.with(HALF_DEPTH).validate(array), "maxDepth");
    assertLimit(Nested_LooseValidator.INSTANCE.with(HALF_DEPTH).validate(array), "maxDepth");
  }

  @Test
  void aCycleInAnInstanceEndsAtTheDepthLimit() {
    Nested.Branch branch = new Nested.Branch(new ArrayList<>());
    branch.children().add(branch);
    assertLimit(Nested_BranchValidator.INSTANCE.validate(branch), "maxDepth");
    assertLimit(
        Nested_BranchValidator.INSTANCE.validate(Map.of("children", List.of(branch))), "maxDepth");
    assertLimit(failureToWrite(Nested_BranchValidator.INSTANCE, branch), "maxDepth");

    Nested.Layers layers = new Nested.Layers(new ArrayList<>());
    layers.layers().add(new Nested.Layer(layers));
    assertLimit(Nested_LayersValidator.INSTANCE.with(HALF_DEPTH).validate(layers), "maxDepth");
  }

  @Test
  void aCycleInAnObjectIsVisitedOnlyToBeWritten() {
    Object[] cycle = new Object[1];
    cycle[0] = cycle;
    Holder holder =
        ReferencesTest_HolderValidator.INSTANCE.validate(Map.of("content", cycle)).orElseThrow();
    assertThat(holder.content()).isSameInstanceAs(cycle);
    assertLimit(failureToWrite(ReferencesTest_HolderValidator.INSTANCE, holder), "maxDepth");
  }

  @Test
  void sharedReferencesInATreeEndAtTheValueLimit() {
    Object tree =
        doubled(Map.of("children", List.of()), half -> Map.of("children", List.of(half, half)));
    assertLimit(Nested_BranchValidator.INSTANCE.with(FEW_VALUES).validate(tree), "maxValues");
  }

  @Test
  void sharedReferencesInAnInstanceEndAtTheValueLimit() {
    Nested.Branch branch =
        doubled(new Nested.Branch(List.of()), half -> new Nested.Branch(List.of(half, half)));
    assertLimit(Nested_BranchValidator.INSTANCE.validate(branch), "maxValues");
    assertLimit(
        failureToWrite(Nested_BranchValidator.INSTANCE.with(FEW_VALUES), branch), "maxValues");
  }

  @Test
  void sharedReferencesUnderAUnionOrAnObjectEndThereToo() {
    Object lists = doubled((Object) 1, half -> List.of(half, half));
    assertLimit(Nested_LooseValidator.INSTANCE.with(FEW_VALUES).validate(lists), "maxValues");
    assertLimit(
        failureToWrite(ReferencesTest_HolderValidator.INSTANCE.with(FEW_VALUES), new Holder(lists)),
        "maxValues");
  }

  @Test
  void sharedReferencesInAnItemOfASetAreNotHashedWithoutEnd() {
    Object lists =
        doubled((Object) new Counted(0, new Counted.Meter(100_000)), half -> List.of(half, half));
    Validator<Distinct> validator = ReferencesTest_DistinctValidator.INSTANCE.with(FEW_VALUES);
    assertLimit(
        validator.validate(Map.of("values", List.of(lists), "holders", List.of())), "maxValues");
    assertLimit(
        validator.validate(
            Map.of("values", List.of(), "holders", List.of(Map.of("content", lists)))),
        "maxValues");
  }

  /** Returns a few objects that unfold into 2^60 values. */
  private static <T> T doubled(T leaf, UnaryOperator<T> twice) {
    return Stream.iterate(leaf, twice).skip(60).findFirst().orElseThrow();
  }

  @Test
  void aVastListEndsAtTheValueLimit() {
    List<Integer> vast = Collections.nCopies(Integer.MAX_VALUE, 1);
    Validator<Samples> validator = ReferencesTest_SamplesValidator.INSTANCE;
    assertLimit(validator.validate(Map.of("list", vast)), "maxValues");
    assertLimit(validator.validate(new Samples(vast)), "maxValues");
  }

  @Test
  void anEndlessMapEndsAtTheValueLimitWhateverLooksIntoIt() {
    Map<String, Object> endless =
        Unruly.map(
            () ->
                Stream.iterate(0, i -> i + 1)
                    .map(i -> Map.<String, Object>entry("k" + i, Map.of()))
                    .iterator());
    for (Validator<?> validator :
        List.of(
            Nested_ChainValidator.INSTANCE,
            Nested_FolderValidator.INSTANCE,
            Nested_TaggedValidator.INSTANCE,
            Nested_TermValidator.INSTANCE,
            Nested_LooseValidator.INSTANCE)) {
      assertLimit(validator.with(FEW_VALUES).validate(endless), "maxValues");
    }
  }

  @Test
  void textCountsOnlyTheValuesOfAnObject() {
    String items = "[" + "1,".repeat(1_000) + "1]";
    assertThat(
            codes(
                ReferencesTest_SamplesValidator.INSTANCE
                    .with(FEW_VALUES)
                    .validateJson(json("{'list':" + items + "}"))))
        .isEqualTo("ok");
    assertLimit(
        ReferencesTest_HolderValidator.INSTANCE
            .with(FEW_VALUES)
            .validateJson(json("{'content':" + items + "}")),
        "maxValues");
  }
}
