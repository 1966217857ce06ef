package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.As;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Validated;
import dev.trueshape.annotations.WireFormat;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.time.Instant;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.hibernate.validator.constraints.UniqueElements;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Text is read back only where it might not be valid, and there it still is. */
class ReadingBackTest {
  private static final AtomicInteger BUILT = new AtomicInteger();

  @Validated
  record Plain(@Trim String name, Set<String> tags, Map<String, Integer> counts, Instant time) {
    Plain {
      BUILT.incrementAndGet();
    }
  }

  @Validated
  record Pair(@Trim String first, @Trim String second) {
    @Check
    static boolean differ(String first, String second) {
      return !first.equals(second);
    }
  }

  @Validated
  record Span(@As(WireFormat.EPOCH_MILLIS) Instant from, @As(WireFormat.EPOCH_MILLIS) Instant to) {
    @Check
    static boolean ordered(Instant from, Instant to) {
      return from.isBefore(to);
    }
  }

  @Validated
  record Form(@Key(blankIsAbsent = true) String name) {}

  @Validated
  record Bag(Set<Object> things) {}

  @Validated
  record Counts(List<@Positive Integer> list, Map<String, @Positive Integer> map) {}

  @Validated
  record Row(@UniqueElements List<Object> things) {}

  @Validated
  record Holder(List<Pair> pairs) {}

  @Validated(jackson = true)
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Nickname(Optional<@NotNull String> name) {}

  @Validated(jackson = true)
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Basket(@Nullable List<String> items) {
    Basket {
      Objects.requireNonNull(items);
    }
  }

  @Test
  void aPlainValueIsNotBuiltAgain() {
    Plain plain = new Plain("a", Set.of("x", "y"), Map.of("k", 1, "l", 2), Instant.EPOCH);
    int before = BUILT.get();

    String json = ReadingBackTest_PlainValidator.INSTANCE.toJson(plain);

    assertThat(BUILT.get()).isEqualTo(before);
    assertThat(ReadingBackTest_PlainValidator.INSTANCE.validateJson(json).orElseThrow())
        .isEqualTo(plain);
  }

  @Test
  void whatChangesOnTheWayIsJudgedAsItArrives() {
    assertThat(refusalOf(new Holder(List.of(new Pair("a", " a"))))).isEqualTo("check");
    assertThat(refusalOf(new Span(Instant.EPOCH, Instant.EPOCH.plusNanos(1)))).isEqualTo("check");
    assertThat(refusalOf(new Form(" "))).isEqualTo("required");
    assertThat(refusalOf(new Bag(Set.of(1, 1L)))).isEqualTo("duplicate_item");
    assertThat(refusalOf(new Row(List.of(1, 1L)))).isEqualTo("duplicate_item");
  }

  @Test
  void anEmptyValueMayNotTurnIntoOneThatIsRefused() {
    assertThat(refusalOf(new Nickname(Optional.empty()))).isEqualTo("required");
    assertThat(refusalOf(new Basket(List.of()))).isEqualTo("check");
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage")
  void aContainerThatGoesByIdentityMayNotRepeat() {
    Map<String, Integer> twice = new IdentityHashMap<>();
    twice.put("k", 1);
    twice.put("K".toLowerCase(Locale.ROOT), 2);

    assertThat(refusalOf(new Plain("a", twice.keySet(), Map.of(), Instant.EPOCH)))
        .isEqualTo("duplicate_item");
    assertThat(refusalOf(new Plain("a", Set.of(), twice, Instant.EPOCH)))
        .isEqualTo("duplicate_key");
    assertThrows(ValidationException.class, () -> Validators.any().toJson(twice));
    assertThrows(
        ValidationException.class, () -> Validators.mapOf(Validators.int32()).toJson(twice));
  }

  @Test
  void aContainerThatChangesAfterItsCheckIsJudgedAsItIsWritten() {
    assertThat(refusalOf(new Counts(fickle(5, -5), Map.of()))).isEqualTo("too_small");
    assertThat(refusalOf(new Counts(List.of(), fickleMap(5, -5)))).isEqualTo("too_small");
    assertThrows(
        ValidationException.class,
        () -> Validators.listOf(Validators.string()).toJson(fickle("a", null)));
    assertThrows(
        ValidationException.class,
        () -> Validators.mapOf(Validators.string()).toJson(fickleMap("a", null)));
  }

  @Test
  void keysThatOnlyShareAHashAreWritten() {
    assertThat(Validators.any().toJson(new TreeMap<>(Map.of("Aa", 1, "BB", 2))))
        .isEqualTo("{\"Aa\":1,\"BB\":2}");
  }

  @Test
  void theLimitsOfReadingHold() {
    Validator<Long> narrow =
        Validators.int64().with(ValidationOptions.defaults().withMaxNumberLength(3));
    Validator<String> small =
        Validators.string().with(ValidationOptions.defaults().withMaxBytes(4));

    assertThrows(ValidationException.class, () -> narrow.toJson(1_000L));
    assertThrows(ValidationException.class, () -> small.toJson("abc"));
    assertThat(small.toJson("ab")).isEqualTo("\"ab\"");
  }

  @SuppressWarnings("unchecked")
  private static <T> String refusalOf(T value) {
    Validator<T> validator = Validators.forType((Class<T>) value.getClass());
    return assertThrows(ValidationException.class, () -> validator.toJson(value))
        .violations()
        .get(0)
        .code();
  }

  /** Returns a list whose one item is another after it was first fetched. */
  private static <T> List<T> fickle(T first, T later) {
    AtomicInteger fetches = new AtomicInteger();
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return fetches.getAndIncrement() == 0 ? first : later;
      }

      @Override
      public int size() {
        return 1;
      }
    };
  }

  private static <T> Map<String, T> fickleMap(T first, T later) {
    List<T> value = fickle(first, later);
    return new AbstractMap<>() {
      @Override
      public Set<Entry<String, T>> entrySet() {
        return Collections.singletonMap("k", value.get(0)).entrySet();
      }

      @Override
      public int size() {
        return 1;
      }
    };
  }
}
