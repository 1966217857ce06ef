package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A union that is decided late at each of 400 levels does not pass over its content 400 times. */
class LookaheadTest {
  /** As many as fit the small stack of these tests, with a holder and a union at each. */
  private static final int LEVELS = 250;

  /** Each level starts with a probe, whose validator tells the test that reading has got there. */
  @Tag(key = "type")
  sealed interface Late<T> {
    record Link<T>(T probe, Late<T> next) implements Late<T> {}

    record End<T>(T probe, String load) implements Late<T> {}
  }

  @Tag(key = "t", content = "c")
  sealed interface Wrapped<T> {
    record Link<T>(T probe, Wrapped<T> next) implements Wrapped<T> {}

    record End<T>(T probe, String load) implements Wrapped<T> {}
  }

  @Untagged
  sealed interface Bare<T> {
    record Link<T>(T probe, Bare<T> next) implements Bare<T> {}

    record End<T>(T probe, String load) implements Bare<T> {}

    @Tuple
    record Pair<T>(T probe, Bare<T> next) implements Bare<T> {}

    @Tuple
    record Single<T>(T probe) implements Bare<T> {}
  }

  @Validated
  record Probed<T>(T probe) {}

  /**
   * The next level is passed over for two other parts, and for the holder, before or after it is
   * read.
   */
  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Holder<T>(
      @Flatten Probed<T> probed, @Flatten Optional<Spare> spare, @Flatten Step<T> step) {}

  @Validated
  record Spare(int spare) {}

  @Tag(key = "t", content = "c")
  sealed interface Step<T> {
    @Brand
    record Link<T>(Holder<T> next) implements Step<T> {}

    record End<T>(String load) implements Step<T> {}
  }

  enum Union {
    LATE_TAG("{'probe':0,'next':", "{'probe':0,'load':'%s','type':'End'}", ",'type':'Link'}"),
    LATE_CONTENT_TAG(
        "{'c':{'probe':0,'next':", "{'c':{'probe':0,'load':'%s'},'t':'End'}", "},'t':'Link'}"),
    FLATTENED("{'c':", "{'c':{'load':'%s'},'probe':0,'t':'End'}", ",'probe':0,'t':'Link'}"),
    BY_KEY("{'probe':0,'next':", "{'probe':0,'load':'%s'}", "}"),
    BY_LENGTH("[0,", "{'probe':0,'load':'%s'}", "]");

    final String document;

    Union(String open, String core, String close) {
      document =
          json(open.repeat(LEVELS) + core.formatted("#".repeat(1_000)) + close.repeat(LEVELS));
    }

    Validator<?> validator(Validator<Integer> probe) {
      Validator<?> union =
          switch (this) {
            case LATE_TAG -> LookaheadTest_LateValidator.of(probe);
            case LATE_CONTENT_TAG -> LookaheadTest_WrappedValidator.of(probe);
            case FLATTENED -> LookaheadTest_HolderValidator.of(probe);
            case BY_KEY, BY_LENGTH -> LookaheadTest_BareValidator.of(probe);
          };
      // An envelope makes two levels of one.
      return union.with(ValidationOptions.defaults().withMaxDepth(2 * LEVELS + 2));
    }
  }

  /**
   * Bytes are read in place. So the innermost string is spoilt once the outermost union is decided,
   * and mended a few levels from the bottom: a union in between that passed over it would fail.
   */
  @ParameterizedTest
  @EnumSource
  void theLevelsInBetweenNeverLookAtTheInnermostBytes(Union union) {
    assertThat(codes(readSpoiltUntil(union, LEVELS - 10))).isEqualTo("ok");
    assertThat(codes(readSpoiltUntil(union, Integer.MAX_VALUE))).isEqualTo(":malformed_json");
  }

  private static ValidationResult<?> readSpoiltUntil(Union union, int level) {
    byte[] bytes = union.document.getBytes(UTF_8);
    int load = union.document.indexOf('#');
    AtomicInteger reached = new AtomicInteger();
    Validator<Integer> probe =
        Validators.int32()
            .refine(
                unused -> {
                  // Without its closing quote, the string swallows the brackets after it.
                  bytes[load] = (byte) (reached.incrementAndGet() < level ? '"' : '#');
                  return true;
                },
                "");
    return union.validator(probe).validateJson(bytes);
  }

  @ParameterizedTest
  @EnumSource
  void eachValueOfATreeIsFetchedAFewTimesAndValidatedOnce(Union union) {
    AtomicInteger validated = new AtomicInteger();
    Validator<?> validator =
        union.validator(Validators.int32().refine(unused -> validated.incrementAndGet() > 0, ""));
    Object tree =
        Validators.any()
            .with(ValidationOptions.defaults().withMaxDepth(2 * LEVELS + 2))
            .validateJson(union.document)
            .orElseThrow();
    AtomicInteger fetched = new AtomicInteger();
    assertThat(validator.validate(watched(tree, fetched)).violations()).isEmpty();
    assertThat(validated.get()).isEqualTo(LEVELS + 1);
    // Each part walks the members of its holder.
    assertThat(fetched.get()).isAtMost((union == Union.FLATTENED ? 24 : 12) * (LEVELS + 1));
  }

  /** Returns a view of a tree that counts each member that is taken from it. */
  private static Object watched(Object tree, AtomicInteger fetched) {
    UnaryOperator<Object> fetch =
        member -> {
          fetched.incrementAndGet();
          return watched(member, fetched);
        };
    if (tree instanceof Map<?, ?> map) {
      return Unruly.map(
          () ->
              map.entrySet().stream()
                  .map(e -> Map.<Object, Object>entry(e.getKey(), fetch.apply(e.getValue())))
                  .iterator());
    }
    return tree instanceof List<?> list
        ? Unruly.list(list.size(), i -> fetch.apply(list.get(i)))
        : tree;
  }
}
