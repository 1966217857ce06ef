package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.assertLimit;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.failureToWrite;
import static dev.trueshape.hostile.Fixtures.inTextAndTree;
import static dev.trueshape.hostile.Fixtures.json;
import static dev.trueshape.hostile.Fixtures.last;
import static dev.trueshape.hostile.Fixtures.treeOf;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The default {@code maxDepth} fits the usual 1 MB stack, half of it fits the 512 KB that these
 * tests run on, and the end of any stack is a violation.
 */
class DepthTest {
  private static final int MAX_DEPTH = ValidationOptions.defaults().maxDepth();

  enum Nesting {
    RECORD(Nested_ChainValidator.INSTANCE, "{'next':", "{}", "}"),
    LIST(Nested_BranchValidator.INSTANCE, "{'children':[", "{'children':[]}", "]}"),
    SET(Nested_BagValidator.INSTANCE, "{'items':[", "{'items':[]}", "]}"),
    REST(Nested_FolderValidator.INSTANCE, "{'a':", "{}", "}"),
    TYPE_ARGUMENT(Nested_ParcelValidator.INSTANCE, "{'box':{'content':", "null", "}}"),
    GROWING_TYPE(Nested_GrowingValidator.of(Validators.int32()), "{'next':", "{}", "}"),
    TUPLE(Nested_CellValidator.INSTANCE, "[", "[]", "]"),
    BRANDS(Nested_LayersValidator.INSTANCE, "[", "[]", "]"),
    TAGS_FIRST(Nested_TaggedValidator.INSTANCE, "{'type':'link','next':", "{'type':'end'}", "}"),
    TAGS_LAST(Nested_TaggedValidator.INSTANCE, "{'next':", "{'type':'end'}", ",'type':'link'}"),
    CONTENT(Nested_TermValidator.INSTANCE, "{'c':", "{'t':'Zero'}", ",'t':'Succ'}"),
    UNTAGGED_OBJECT(Nested_LooseValidator.INSTANCE, "{'right':", "1", "}"),
    UNTAGGED_ARRAY(Nested_LooseValidator.INSTANCE, "[", "1", "]");

    // Validators are immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    final Validator<?> validator;

    private final String open;
    private final String core;
    private final String close;

    Nesting(Validator<?> validator, String open, String core, String close) {
      this.validator = validator;
      this.open = json(open);
      this.core = json(core);
      this.close = json(close);
    }

    /** Returns a valid document, as deep as it can be without passing a depth. */
    String document(int depth) {
      int repeats = (depth - levels(core)) / levels(open);
      return open.repeat(repeats) + core + close.repeat(repeats);
    }

    private static int levels(String text) {
      return (int) text.chars().filter(c -> c == '{' || c == '[').count();
    }
  }

  @ParameterizedTest
  @EnumSource
  void theDeepestDocumentAllowedIsReadCheckedAndWritten(Nesting nesting) throws Exception {
    // Frames change size as the JIT compiles them, so once is not enough.
    for (int i = 0; i < 20; i++) {
      onUsualStack(() -> assertAccepted(nesting.validator, nesting.document(MAX_DEPTH)));
      assertAccepted(nesting.validator, nesting.document(MAX_DEPTH / 2));
      assertThat(codes(nesting.validator.validateJson(nesting.document(MAX_DEPTH))))
          .matches("ok|.*:limit");
    }
  }

  private static void onUsualStack(Runnable assertions) throws Exception {
    FutureTask<Void> task = new FutureTask<>(assertions, null);
    new Thread(null, task, "usual stack", 1 << 20).start();
    task.get();
  }

  private static <T> void assertAccepted(Validator<T> validator, String document) {
    T value = validator.validateJson(document).orElseThrow();
    assertThat(codes(validator.validate(treeOf(document)))).isEqualTo("ok");
    assertThat(codes(validator.validate(value))).isEqualTo("ok");
    assertThat(codes(validator.validateJson(validator.toJson(value)))).isEqualTo("ok");
  }

  @ParameterizedTest
  @EnumSource
  void aDeeperOneIsALimitInEveryForm(Nesting nesting) throws Exception {
    onUsualStack(() -> assertTooDeep(nesting.validator, nesting.document(MAX_DEPTH + 2)));
  }

  private static <T> void assertTooDeep(Validator<T> validator, String document) {
    Validator<T> raised = validator.with(ValidationOptions.defaults().withMaxDepth(MAX_DEPTH + 2));
    T value = raised.validateJson(document).orElseThrow();
    assertLimit(validator.validateJson(document), "maxDepth");
    assertLimit(validator.validate(treeOf(document)), "maxDepth");
    assertLimit(validator.validate(value), "maxDepth");
    assertLimit(failureToWrite(validator, value), "maxDepth");
  }

  @ParameterizedTest
  @EnumSource
  void aFarDeeperOneStopsAtTheSameLimit(Nesting nesting) throws Exception {
    onUsualStack(
        () -> assertLimit(nesting.validator.validateJson(nesting.document(100_000)), "maxDepth"));
  }

  @ParameterizedTest
  @EnumSource
  void aLimitRaisedPastTheStackIsStillAViolation(Nesting nesting) {
    Validator<?> reckless =
        nesting.validator.with(ValidationOptions.defaults().withMaxDepth(1 << 30));
    assertThat(last(reckless.validateJson(nesting.document(50_000))).message())
        .contains("lower maxDepth");
  }

  /** Such a level takes so many frames that, in some states of the JIT, 500 of them do not fit. */
  @Test
  void aUnionWithinAUnionAtEveryLevelFitsAtHalfTheDefault() {
    Validator<Nested.TwiceTagged> validator =
        Nested_TwiceTaggedValidator.INSTANCE.with(
            ValidationOptions.defaults().withMaxDepth(MAX_DEPTH / 2));
    IntFunction<String> document =
        n ->
            json(
                "{'next':".repeat(n - 1)
                    + "{'type':'end'}"
                    + ",'kind':'next','type':'link'}".repeat(n - 1));
    for (int i = 0; i < 20; i++) {
      assertAccepted(validator, document.apply(MAX_DEPTH / 2));
    }
    assertLimit(validator.validateJson(document.apply(MAX_DEPTH / 2 + 1)), "maxDepth");
  }

  @Test
  void anIgnoredKeyCountsTowardsTheDepth() {
    IntFunction<String> ignored =
        n -> json("{'x':" + "[".repeat(n) + "]".repeat(n) + ",'type':'end'}");
    for (Validator<?> validator :
        List.of(Nested_ChainValidator.INSTANCE, Nested_TaggedValidator.INSTANCE)) {
      assertThat(codes(validator.validateJson(ignored.apply(MAX_DEPTH - 1)))).isEqualTo("ok");
      assertLimit(validator.validateJson(ignored.apply(MAX_DEPTH)), "maxDepth");
    }
  }

  @Test
  void aViolationAtTheBottomHasItsWholePath() {
    String document = json("{'next':".repeat(MAX_DEPTH) + "1" + "}".repeat(MAX_DEPTH));
    for (ValidationResult<?> result : inTextAndTree(Nested_ChainValidator.INSTANCE, document)) {
      assertThat(codes(result)).isEqualTo("next.".repeat(MAX_DEPTH - 1) + "next:type");
    }
  }

  @Test
  void coercionDoesNotWrapALoneScalarForever() throws Exception {
    Validator<?> coercing =
        Nested_LayersValidator.INSTANCE.with(ValidationOptions.defaults().withCoercion(true));
    onUsualStack(
        () -> inTextAndTree(coercing, "1").forEach(result -> assertLimit(result, "maxDepth")));
  }
}
