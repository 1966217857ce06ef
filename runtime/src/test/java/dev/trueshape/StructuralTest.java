package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.Fixtures.codes;

import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class StructuralTest {
  record Pair(int a, String b) {}

  static final class Subclass extends HashMap<String, Object> {
    private static final long serialVersionUID = 1L;
  }

  @SuppressWarnings("UnnecessaryLambda") // A lambda is what is tested.
  private final Supplier<Integer> lambda =
      () -> {
        throw new AssertionError("invoked");
      };

  /** Asserts which of one value of each sort a check and its twin accept, and what it says. */
  private void assertAccepts(
      BiFunction<Object, String, ValidationResult<?>> check,
      Predicate<Object> twin,
      String wanted,
      String... names) {
    Map<String, Object> samples = new LinkedHashMap<>();
    samples.put("null", null);
    samples.putAll(
        Map.of("string", "x", "number", 1, "boolean", true, "char", 'c', "date", LocalDate.EPOCH));
    samples.putAll(
        Map.of("list", List.of(1), "empty list", List.of(), "ints", new int[1], "set", Set.of(1)));
    samples.putAll(
        Map.of("map", Map.of("a", 1), "empty map", new TreeMap<>(), "int keys", Map.of(1, 2)));
    samples.putAll(Map.of("subclass", new Subclass(), "record", new Pair(1, null)));
    samples.putAll(
        Map.of("lambda", lambda, "class", Pair.class, "comparator", String.CASE_INSENSITIVE_ORDER));
    samples.put("handle", MethodHandles.identity(int.class));
    samples.put("constructor", Pair.class.getDeclaredConstructors()[0]);
    samples.forEach(
        (name, value) -> {
          boolean expected = List.of(names).contains(name);
          ValidationResult<?> result = check.apply(value, "f");
          assertWithMessage("%s", name).that(result.ok()).isEqualTo(expected);
          assertWithMessage("%s", name).that(twin.test(value)).isEqualTo(expected);
          if (!expected) {
            assertThat(result.toString()).isEqualTo("f: Value must be " + wanted);
          }
        });
  }

  @Test
  void arrays() {
    assertAccepts(
        Structural::validateArray, Guards::isArray, "an array", "list", "empty list", "ints");
    assertAccepts(
        Structural::validateNonEmptyArray,
        Guards::isNonEmptyArray,
        "a non-empty array",
        "list",
        "ints");
    assertThat(Structural.validateArray(new int[] {1, 2}, "f").orElseThrow())
        .containsExactly(1, 2)
        .inOrder();
  }

  @Test
  void records() {
    assertAccepts(
        Structural::validateRecord,
        Guards::isRecord,
        "a record",
        "map",
        "empty map",
        "subclass",
        "record");
    assertAccepts(
        Structural::validateNonEmptyRecord,
        Guards::isNonEmptyRecord,
        "a non-empty record",
        "map",
        "record");
    assertAccepts(
        Structural::validatePlainObject,
        Guards::isPlainObject,
        "a plain object",
        "map",
        "empty map");
    assertThat(Structural.validateRecord(new Pair(1, null), "f").orElseThrow())
        .containsExactly("a", 1, "b", null)
        .inOrder();
  }

  @Test
  void objects() {
    assertAccepts(
        Structural::validateObject,
        Guards::isObject,
        "an object",
        "date",
        "set",
        "map",
        "empty map",
        "int keys",
        "subclass",
        "record");
  }

  @Test
  void functions() {
    assertAccepts(
        Structural::validateFunction,
        Guards::isFunction,
        "a function",
        "lambda",
        "comparator",
        "handle",
        "class",
        "constructor");
    assertAccepts(
        Structural::validateCallable,
        Guards::isCallable,
        "callable",
        "lambda",
        "comparator",
        "handle");
    assertThat(Structural.validateFunction(lambda, Supplier.class, "f").orElseThrow())
        .isSameInstanceAs(lambda);
    assertThat(codes(Structural.validateFunction(lambda, Runnable.class, "f"))).isEqualTo("f:type");
    assertThat(Structural.validateCallable(lambda)).hasValue(lambda);
    assertThat(Structural.validateCallable(Pair.class)).isEmpty();
  }

  @Test
  void anInstanceOfAJdkFunctionTypeIsAFunction() {
    class Same implements java.util.function.UnaryOperator<String> {
      @Override
      public String apply(String text) {
        return text;
      }
    }
    assertThat(Guards.isFunction(new Same() {})).isTrue();
  }

  @Test
  void tuples() {
    List<Predicate<Object>> guards = List.of(Guards::isNumber, Guards::isString);
    assertThat(Guards.isTuple(new Object[] {1, "x"}, guards)).isTrue();
    assertThat(codes(Structural.validateTuple(List.of(Double.NaN, 2), guards, "f")))
        .isEqualTo("f[0]:type, f[1]:type");
    assertThat(Structural.validateTuple(List.of(1), guards, "f").toString())
        .isEqualTo("f: Value must have exactly 2 items");
    List<Predicate<Object>> broken = Arrays.asList(null, value -> lambda.get() > 0);
    assertThat(codes(Structural.validateTuple(List.of(1, 2), broken, "f")))
        .isEqualTo("f[0]:type, f[1]:type");
  }

  @Test
  void scalarGuards() {
    List<Object> values =
        Arrays.asList(null, "1", true, 1, 2.0, 1.5, Double.NaN, new BigDecimal("1e999"));
    assertThat(values.stream().filter(Guards::isString).toList()).containsExactly("1");
    assertThat(values.stream().filter(Guards::isBoolean).toList()).containsExactly(true);
    assertThat(values.stream().filter(Guards::isNumber).toList())
        .containsExactly(1, 2.0, 1.5, new BigDecimal("1e999"));
    assertThat(values.stream().filter(Guards::isInteger).toList())
        .containsExactly(1, 2.0, new BigDecimal("1e999"));
  }
}
