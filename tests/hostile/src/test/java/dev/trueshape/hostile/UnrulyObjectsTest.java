package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.failureToWrite;
import static dev.trueshape.hostile.Fixtures.inTextAndTree;
import static dev.trueshape.hostile.Fixtures.json;
import static dev.trueshape.hostile.Fixtures.last;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Accessors, collections and {@code Object}'s own methods that throw or change underfoot. */
class UnrulyObjectsTest {
  private static final Validator<Order> ORDER = UnrulyObjectsTest_OrderValidator.INSTANCE;

  @Validated(nullableByDefault = true, unknownKeys = UnknownKeys.REJECT)
  record Order(
      @Size(max = 3) String note,
      @Size(max = 2) List<@Positive Integer> counts,
      Map<String, Integer> totals,
      @Size(max = 2) Set<Object> extras) {}

  @Validated
  record Lazy(@Min(1) int first, @NotBlank String name, Supplier<String> source) {
    @Override
    public String name() {
      return source.get();
    }
  }

  @Validated
  record Touchy(int id) {
    @Override
    public boolean equals(Object other) {
      throw new IllegalStateException();
    }

    @Override
    public int hashCode() {
      return 1 / id * 0;
    }

    @Override
    public String toString() {
      throw new IllegalStateException();
    }
  }

  @Validated
  record Touchies(Set<Touchy> set, List<Touchy> list) {}

  @Validated
  record Bottomless(int depth) {
    Bottomless {
      if (depth > 0) {
        new Bottomless(depth - 1).depth();
      }
    }
  }

  static List<Throwable> throwables() {
    return List.of(
        new IllegalArgumentException("secret"),
        new IOException("secret"),
        new AssertionError("secret"),
        new NoClassDefFoundError("secret"));
  }

  private static void assertUnreadable(ValidationResult<?> result, String codes, Throwable cause) {
    assertThat(codes(result)).isEqualTo(codes);
    assertThat(last(result).cause()).hasValue(cause);
    assertThat(result.toString()).doesNotContain("secret");
  }

  @ParameterizedTest
  @MethodSource("throwables")
  void anAccessorThatThrowsIsUnreadableAtItsComponent(Throwable thrown) {
    Lazy lazy = new Lazy(0, "", () -> Unruly.raise(thrown));
    Validator<Lazy> validator = UnrulyObjectsTest_LazyValidator.INSTANCE;
    assertUnreadable(validator.validate(lazy), "first:too_small, name:unreadable", thrown);
    assertUnreadable(failureToWrite(validator, lazy), "first:too_small, name:unreadable", thrown);
  }

  @ParameterizedTest
  @MethodSource("throwables")
  void aListThatThrowsKeepsWhatWasFoundBefore(Throwable thrown) {
    List<Integer> counts = Unruly.list(2, i -> i == 0 ? Integer.valueOf(-1) : Unruly.raise(thrown));
    String expected = "counts[0]:too_small, counts:unreadable";
    assertUnreadable(ORDER.validate(Map.of("counts", counts)), expected, thrown);
    ValidationResult<Order> checked = ORDER.validate(new Order(null, counts, null, null));
    assertThat(checked.violations().stream().map(Violation::code).toList())
        .containsExactly("too_small", "unreadable")
        .inOrder();
    assertThat(last(checked).cause()).hasValue(thrown);
  }

  @ParameterizedTest
  @MethodSource("throwables")
  void aMapThatThrowsIsUnreadableWhateverLooksIntoIt(Throwable thrown) {
    Map<String, Integer> map = Unruly.map(() -> Unruly.raise(thrown));
    for (Validator<?> validator :
        List.of(
            ORDER,
            Nested_TaggedValidator.INSTANCE,
            Nested_TermValidator.INSTANCE,
            Nested_LooseValidator.INSTANCE)) {
      assertUnreadable(validator.validate(map), ":unreadable", thrown);
    }
    assertUnreadable(ORDER.validate(new Order(null, null, map, null)), "totals:unreadable", thrown);
  }

  @Test
  void aListThatGrowsWhileItIsReadIsUnreadable() {
    List<Object> items = new ArrayList<>(List.of(1, 2));
    Validator<?> meddling =
        Nested_BoxValidator.of(Validators.listOf(Validators.int32().refine(items::add, "")));
    assertThat(last(meddling.validate(Map.of("content", items))).cause().orElseThrow())
        .isInstanceOf(ConcurrentModificationException.class);
    assertThat(last(meddling.validate(new Nested.Box<>(items))).cause().orElseThrow())
        .isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void theValuesThatWereCheckedAreThoseThatAreKept() {
    AtomicInteger fetches = new AtomicInteger();
    List<Integer> fickle = Unruly.list(1, i -> fetches.getAndIncrement() == 0 ? 5 : -5);
    assertThat(ORDER.validate(Map.of("counts", fickle)).orElseThrow().counts()).containsExactly(5);
  }

  @Test
  void aSizeIsCountedAndNotTakenOnTrust() {
    Set<Object> three = Unruly.set(() -> List.<Object>of(1, 2, 3).iterator());
    assertThat(codes(ORDER.validate(Map.of("extras", three)))).isEqualTo("extras:too_long");
    assertThat(codes(ORDER.validate(new Order(null, null, null, three))))
        .isEqualTo("extras:too_long");
  }

  @Test
  void aTagThatChangesAfterTheVariantIsChosenIsRefused() {
    AtomicInteger passes = new AtomicInteger();
    Map<String, String> fickle =
        Unruly.map(
            () ->
                List.of(Map.entry("type", passes.getAndIncrement() == 0 ? "end" : "link"))
                    .iterator());
    assertThat(codes(Nested_TaggedValidator.INSTANCE.validate(fickle)))
        .isEqualTo("type:unknown_tag");
  }

  @Test
  void aCollectionThatThrowsOnlyWhenItIsWrittenFailsLikeAnyInvalidValue() {
    AtomicInteger fetches = new AtomicInteger();
    IOException thrown = new IOException("secret");
    List<Integer> once =
        Unruly.list(
            1, i -> fetches.getAndIncrement() == 0 ? Integer.valueOf(1) : Unruly.raise(thrown));
    assertUnreadable(
        failureToWrite(ORDER, new Order(null, once, null, null)), ":unreadable", thrown);
  }

  @Test
  @SuppressWarnings("unchecked")
  void aPollutedCollectionIsAViolationAndNoClassCastException() {
    List<Integer> counts = (List<Integer>) (List<?>) List.of("1");
    Map<String, Integer> totals = (Map<String, Integer>) (Map<?, ?>) Map.of(1, 1.5);
    assertThat(codes(ORDER.validate(new Order(null, counts, totals, null))))
        .isEqualTo("counts[0]:type, totals.1:type, totals.1:type");
  }

  @Test
  void hashCodeAndEqualsAreCalledOnlyToBuildASet() {
    Validator<Touchies> validator = UnrulyObjectsTest_TouchiesValidator.INSTANCE;
    Map<String, String> verdicts =
        Map.of(
            "{'set':[],'list':[{'id':0},{'id':0}]}", "ok",
            "{'set':[{'id':0}],'list':[]}", "set[0]:unreadable",
            "{'set':[{'id':1},{'id':2}],'list':[]}", "set[1]:unreadable");
    verdicts.forEach(
        (document, expected) ->
            inTextAndTree(validator, json(document))
                .forEach(result -> assertThat(codes(result)).isEqualTo(expected)));
  }

  @Test
  void toStringIsNeverCalledOnAValueOrAKey() {
    Touchy touchy = new Touchy(1);
    Map<Object, Object> keyed = Collections.singletonMap(touchy, 1);
    assertThat(codes(ORDER.validate(Map.of("note", touchy, "totals", keyed))))
        .isEqualTo("note:type, totals[\"?\"]:type");
    assertThat(codes(ORDER.validate(keyed))).isEqualTo("[\"?\"]:unknown_key");
    assertThat(codes(Nested_TaggedValidator.INSTANCE.validate(Map.of("type", touchy))))
        .isEqualTo("type:unknown_tag");
    assertThat(codes(Nested_LooseValidator.INSTANCE.validate(touchy))).isEqualTo(":no_match");
  }

  @Test
  void aConstructorThatOverflowsTheStackIsALimit() {
    assertThat(
            codes(
                UnrulyObjectsTest_BottomlessValidator.INSTANCE.validateJson(
                    json("{'depth':1000000}"))))
        .isEqualTo(":limit");
  }
}
