package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.inTextAndTree;
import static dev.trueshape.hostile.Fixtures.json;
import static dev.trueshape.hostile.Fixtures.last;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys and set items whose hashes collide are accepted quickly, or are a limit. */
class CollisionsTest {
  private static final int BITS = 15;
  private static final Validator<Tables> TABLES = CollisionsTest_TablesValidator.INSTANCE;

  @Brand
  record Name(String text) {}

  @Validated
  record Person(String name) {}

  @Tuple
  record Pair(int high, int low) {}

  @Validated(nullableByDefault = true)
  record Tables(
      Set<String> strings,
      Set<Long> longs,
      Set<Name> brands,
      Set<Person> records,
      Set<Pair> tuples,
      Set<List<String>> lists,
      Set<Object> mixed,
      Map<String, Integer> byString,
      Map<Name, Integer> byBrand,
      Map<UUID, Integer> byUuid,
      @Rest Map<String, Integer> rest) {}

  @Validated
  record Group<T>(Optional<T> id, Set<Group<T>> members) {}

  /** Returns one of many strings that have one hash code, as "Aa" and "BB" do. */
  private static String colliding(int index) {
    return Integer.toBinaryString(1 << BITS | index).replace("0", "Aa").replace("1", "BB");
  }

  private static String many(int count, IntFunction<String> item) {
    return json(IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",")));
  }

  private static String document(String key, int count) {
    IntFunction<String> item =
        switch (key) {
          case "strings", "brands" -> i -> "'" + colliding(i) + "'";
          case "longs" -> i -> Long.toString((long) i << 32 | i);
          case "records" -> i -> "{'name':'" + colliding(i) + "'}";
          case "tuples" -> i -> "[" + i + "," + -31 * i + "]";
          case "lists" -> i -> "['" + colliding(i) + "']";
          case "mixed" ->
              i -> i % 2 == 0 ? "'" + colliding(i) + "'" : longHashing(colliding(0).hashCode(), i);
          case "byUuid" -> i -> "'" + new UUID(i, i) + "':0";
          default -> i -> "'" + colliding(i) + "':0";
        };
    String items = many(count, item);
    return key.equals("rest")
        ? "{" + items + "}"
        : json(key.startsWith("by") ? "{'%s':{%s}}" : "{'%s':[%s]}").formatted(key, items);
  }

  private static String longHashing(int hash, int index) {
    return Long.toString((long) index << 32 | Integer.toUnsignedLong(hash ^ index));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strings", "longs", "byString", "rest"})
  void valuesThatHashMapCanSortAreAccepted(String key) {
    for (ValidationResult<?> result : inTextAndTree(TABLES, document(key, 1 << BITS))) {
      assertThat(codes(result)).isEqualTo("ok");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"brands", "records", "tuples", "lists", "mixed", "byBrand", "byUuid"})
  void othersAreAcceptedByTheHundredAndALimitByTheThousand(String key) {
    for (ValidationResult<?> result : inTextAndTree(TABLES, document(key, 200))) {
      assertThat(codes(result)).isEqualTo("ok");
    }
    for (ValidationResult<?> result : inTextAndTree(TABLES, document(key, 1 << BITS))) {
      assertCollisionLimit(result);
    }
  }

  private static void assertCollisionLimit(ValidationResult<?> result) {
    assertThat(last(result).code()).isEqualTo("limit");
    assertThat(last(result).message()).contains("same hash code");
  }

  @Test
  void manySetsShareOneBudget() {
    String group = "{'members':[" + many(500, i -> "{'id':" + i + ",'members':[]}") + "]}";
    assertThat(codes(readGroups(json(group)))).isEqualTo("ok");
    String groups = many(200, i -> "{'id':" + i + ",'members':[" + group + "]}");
    assertCollisionLimit(readGroups(json("{'members':[" + groups + "]}")));
  }

  @Test
  void paddingAddsToTheBudgetOnceHoweverManySetsAreAroundIt() {
    String padded = "{'members':[".repeat(200) + " ".repeat(100_000) + "]}".repeat(200);
    String colliding = many(3_000, i -> "{'id':" + i + ",'members':[]}");
    assertCollisionLimit(readGroups(json("{'members':[" + padded + "," + colliding + "]}")));
  }

  /** Comparing two sets compares their items in pairs, so the cost multiplies with each level. */
  @Test
  void smallSetsWithinSmallSetsAreChargedToo() {
    assertCollisionLimit(readGroups(json(nearlyEqualGroups(5, 0))));
  }

  /** Returns a group that differs from those of other ids only in its very last leaf. */
  private static String nearlyEqualGroups(int depth, int id) {
    return depth == 0
        ? "{'id':" + id + ",'members':[]}"
        : "{'members':[" + many(7, i -> nearlyEqualGroups(depth - 1, i < 6 ? i : 7 + id)) + "]}";
  }

  /** Reads groups whose ids may be hashed or compared no more often than the budget allows. */
  private static ValidationResult<?> readGroups(String document) {
    Counted.Meter meter = new Counted.Meter(10_000_000 + 100L * document.length());
    return CollisionsTest_GroupValidator.of(Counted.validator(meter)).validateJson(document);
  }
}
