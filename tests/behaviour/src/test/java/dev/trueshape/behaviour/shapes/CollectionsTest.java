package dev.trueshape.behaviour.shapes;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Values;
import jakarta.validation.constraints.Min;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Lists, sets, collections and arrays. */
@SuppressWarnings("ArrayRecordComponent") // Users' records may hold arrays.
class CollectionsTest {
  @Validated
  record Item(@Min(1) int n) {}

  @Validated
  record Bag(List<Item> list, Set<String> set, Collection<? extends Item> some, Item[] array) {}

  @Test
  void eachIsAnArrayWhoseItemsAreChecked() {
    cases(Bag.class)
        .rows(
            """
        {"list":[{"n":2},{"n":2}],"set":["z","a","m"],"some":[{"n":3}],"array":[{"n":4}]} => = Bag[list=[Item[n=2], Item[n=2]], set=[z, a, m], some=[Item[n=3]], array=[Item[n=4]]]
        {"list":[],"set":[],"some":[],"array":[]} => ok
        {"list":{},"set":"a","some":1,"array":{"n":1}} => list:type, set:type, some:type, array:type
        {"list":[null,{"n":0},3],"set":[1],"some":[{}],"array":[[],{"n":0}]} => list[0]:required, list[1].n:too_small, list[2]:type, set[0]:type, some[0].n:required, array[0]:type, array[1].n:too_small
        """)
        .instance(
            new Bag(
                Arrays.asList(null, new Item(0)),
                Collections.singleton(null),
                new ArrayDeque<>(List.of(new Item(0))),
                new Item[] {new Item(1), null}),
            "list[0]:required, list[1].n:too_small, set[0]:required, some[0].n:too_small, array[1]:required");
  }

  @Validated
  record Sets(
      @Default("[]") Set<Integer> numbers,
      @Default("[]") Set<Item> items,
      @Default("[]") Set<@Trim String> words,
      @Default("[]") Set<@Nullable UUID> ids,
      @Default("[]") Set<List<Integer>> lists) {}

  @Test
  void aRepeatInASetIsReportedAndNeverDropped() {
    cases(Sets.class)
        .rows(
            """
        {"numbers":[1,2,1,1]} => numbers[2]:duplicate_item, numbers[3]:duplicate_item
        {"numbers":[1,1.0]} ~> numbers[1]:duplicate_item
        {"numbers":["x","x",0,0]} => numbers[0]:type, numbers[1]:type, numbers[3]:duplicate_item
        {"items":[{"n":1},{"n":1,"other":2}]} ~> items[1]:duplicate_item
        {"items":[{"n":0},{"n":0}]} => items[0].n:too_small, items[1].n:too_small
        {"words":["a"," a "]} ~> words[1]:duplicate_item
        {"ids":[null]} => ok
        {"ids":[null,null]} => ids[1]:duplicate_item
        {"lists":[[1,2],[2,1],[1,2]]} => lists[2]:duplicate_item
        """);
  }

  @Validated
  record Primitives(
      boolean[] flags,
      short[] shorts,
      int[] ints,
      long[] longs,
      float[] floats,
      double[][] grid,
      char[] letters,
      List<byte[]> blobs) {}

  @Test
  void primitiveArraysAreArraysButBytesAreText() {
    cases(Primitives.class)
        .rows(
            """
        {"flags":[true],"shorts":[1],"ints":[1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17],"longs":[],"floats":[0.5],"grid":[[1],[]],"letters":["a"],"blobs":["AQ=="]} => = Primitives[flags=[true], shorts=[1], ints=[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17], longs=[], floats=[0.5], grid=[[1.0], []], letters=[a], blobs=[[1]]]
        {"flags":[1],"shorts":[40000],"ints":[null],"longs":[0.5],"floats":["1"],"grid":[1,[null]],"letters":"ab","blobs":[[1]]} => flags[0]:type, shorts[0]:too_large, ints[0]:required, longs[0]:type, floats[0]:type, grid[0]:type, grid[1][0]:required, letters:type, blobs[0]:type
        """)
        .instance(
            new Primitives(
                new boolean[0],
                null,
                new int[0],
                new long[0],
                new float[] {Float.NaN},
                new double[][] {null, {0, Double.NaN}},
                new char[0],
                List.of()),
            "shorts:required, floats[0]:type, grid[0]:required, grid[1][1]:type");
  }

  @Validated
  record Nulls(
      @Nullable String[] items,
      String @Nullable [] array,
      List<Optional<Integer>> optionals,
      List<Object> anything) {}

  @Test
  void nullableOnAnArrayMeansWhatJSpecifySays() {
    cases(Nulls.class)
        .rows(
            """
        {"items":[null],"optionals":[null,1],"anything":[null]} => = Nulls[items=[null], array=null, optionals=[Optional.empty, Optional[1]], anything=[null]]
        {"items":null,"array":[null],"optionals":[],"anything":[]} => items:required, array[0]:required
        """)
        .instance(
            new Nulls(
                null,
                new String[] {null},
                Collections.singletonList(null),
                Collections.singletonList(null)),
            "items:required, array[0]:required, optionals[0]:required");
  }

  @Test
  void aTreeMayGiveAnyCollectionOrArray() {
    cases(Bag.class)
        .tree(
            Map.of(
                "list",
                new Object[] {Map.of("n", 1)},
                "set",
                new String[] {"a"},
                "some",
                Set.of(new Item(2)),
                "array",
                List.of(new Item(3))),
            "= Bag[list=[Item[n=1]], set=[a], some=[Item[n=2]], array=[Item[n=3]]]");
    cases(Sets.class).tree(Map.of("numbers", new long[] {1, 2, 1}), "numbers[2]:duplicate_item");
  }

  @Test
  void builtCollectionsAreUnmodifiableAndShareNothing() {
    List<Item> items = new ArrayList<>(List.of(new Item(1)));
    Set<String> words = new HashSet<>(Set.of("a"));
    Item[] array = {new Item(1)};
    Bag bag =
        validatorOf(Bag.class)
            .validate(Map.of("list", items, "set", words, "some", items, "array", array))
            .orElseThrow();
    items.clear();
    words.clear();
    array[0] = null;

    assertThat(Values.show(bag))
        .isEqualTo("Bag[list=[Item[n=1]], set=[a], some=[Item[n=1]], array=[Item[n=1]]]");
    assertThrows(UnsupportedOperationException.class, () -> bag.list().set(0, new Item(2)));
    assertThrows(UnsupportedOperationException.class, () -> bag.set().add("b"));
    assertThrows(UnsupportedOperationException.class, () -> bag.some().clear());
  }

  @Test
  void builtCollectionsAreEqualToOrdinaryOnes() {
    Sets sets =
        validatorOf(Sets.class).validateJson("{\"numbers\":[2,1],\"lists\":[[3]]}").orElseThrow();
    Sets ordinary = new Sets(Set.of(1, 2), Set.of(), Set.of(), Set.of(), Set.of(List.of(3)));
    assertThat(sets).isEqualTo(ordinary);
    assertThat(ordinary).isEqualTo(sets);
    assertThat(sets.hashCode()).isEqualTo(ordinary.hashCode());
  }
}
