package dev.trueshape;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.Fixtures.codes;
import static dev.trueshape.Fixtures.reading;
import static dev.trueshape.Fixtures.utf8;
import static dev.trueshape.Fixtures.verdict;
import static dev.trueshape.ValidationOptions.defaults;
import static dev.trueshape.Validators.any;
import static dev.trueshape.Validators.decimal;
import static dev.trueshape.Validators.float64;
import static dev.trueshape.Validators.int32;
import static dev.trueshape.Validators.listOf;
import static dev.trueshape.Validators.mapOf;
import static dev.trueshape.Validators.string;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.spi.Cursor;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
  /** Lists within lists, to any depth. */
  private static final Validator<Integer> NESTED = reading(LimitsTest::readNested);

  private static int readNested(Cursor in) {
    if (!in.beginArray()) {
      return 0;
    }
    while (in.nextItem()) {
      readNested(in);
    }
    return in.end();
  }

  private static void assertLimit(ValidationResult<?> result, String option) {
    assertThat(result.violations()).isNotEmpty();
    Violation last = result.violations().get(result.violations().size() - 1);
    assertThat(last.code()).isEqualTo("limit");
    assertThat(last.params()).containsEntry("option", option);
    assertThat(last.message()).contains(option);
  }

  private static String nested(int depth) {
    return "[".repeat(depth) + "]".repeat(depth);
  }

  @Test
  void depthIsBoundedWhenReadAndWhenSkipped() {
    for (Validator<?> validator : List.of(any(), NESTED)) {
      assertThat(codes(validator.validateJson(nested(500)))).isEqualTo("ok");
      assertLimit(validator.validateJson(nested(501)), "maxDepth");
    }
    assertThat(codes(Fixtures.skipping().validateJson("{\"a\":" + nested(499) + "}")))
        .isEqualTo("ok");
    assertLimit(Fixtures.skipping().validateJson("{\"a\":" + nested(500) + "}"), "maxDepth");
    assertLimit(string().validateJson("{\"a\":".repeat(1_000_000)), "maxDepth");
  }

  @Test
  void aRaisedDepthLimitEndsAtTheStack() {
    Validator<Object> unbounded = any().with(defaults().withMaxDepth(Integer.MAX_VALUE));
    assertLimit(unbounded.validateJson("[".repeat(1_000_000)), "maxDepth");
  }

  @Test
  void aCycleEndsAtTheDepthLimit() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(List.of(cycle));
    assertLimit(NESTED.validate(cycle), "maxDepth");
    ValidationException thrown = assertThrows(ValidationException.class, () -> any().toJson(cycle));
    assertLimit(new ValidationResult.Invalid<>(thrown.violations()), "maxDepth");
  }

  @Test
  void sharedReferencesEndAtTheValueLimit() {
    Object shared = List.of();
    for (int i = 0; i < 60; i++) {
      shared = List.of(shared, shared);
    }
    assertLimit(NESTED.validate(shared), "maxValues");
  }

  @Test
  void valuesAreCountedInTreesAndInUntypedJson() {
    ValidationOptions three = defaults().withMaxValues(3);
    assertThat(verdict(listOf(int32()).with(three), "[1, 2]")).isEqualTo("ok");
    assertLimit(listOf(int32()).with(three).validate(List.of(1, 2, 3)), "maxValues");
    assertLimit(any().with(three).validateJson("[1, 2, 3]"), "maxValues");
  }

  @Test
  void bytesAreCountedInEveryForm() {
    Validator<String> small = string().with(defaults().withMaxBytes(4));
    assertThat(verdict(small, "'é'")).isEqualTo("ok");
    assertLimit(small.validateJson("\"éa\""), "maxBytes");
    assertLimit(small.validateJson(utf8("\"éa\"")), "maxBytes");
    ByteArrayInputStream stream = new ByteArrayInputStream(new byte[100]);
    assertLimit(small.validateJson(stream), "maxBytes");
    assertThat(stream.available()).isEqualTo(95);
  }

  @Test
  void anEndlessStreamEndsAtTheByteLimit() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }

          @Override
          public int read(byte[] bytes, int from, int length) {
            Arrays.fill(bytes, from, from + length, (byte) ' ');
            return length;
          }
        };
    assertLimit(any().validateJson(endless), "maxBytes");
  }

  @Test
  void hugeNumbersAreNeverExpanded() {
    for (Validator<?> validator : List.of(any(), int32(), float64(), decimal())) {
      assertLimit(validator.validateJson("9".repeat(5_000_000)), "maxNumberLength");
    }
    assertLimit(decimal().validateJson("1e1000000000"), "maxNumberLength");
    assertLimit(any().validateJson("1e-99999999999999999999"), "maxNumberLength");
    assertLimit(reading(Cursor::readBigInteger).validateJson("1e1000000000"), "maxNumberLength");
    assertLimit(decimal().validate(BigInteger.ONE.shiftLeft(50_000_000)), "maxNumberLength");
    assertThat(codes(int32().validateJson("1e1000000000"))).isEqualTo(":too_large");
    assertThat(codes(int32().validateJson("1e-1000000000"))).isEqualTo(":type");
    assertThat(int32().validateJson("0e1000000000").orElseThrow()).isEqualTo(0);
  }

  @Test
  void aLowNumberLimitHoldsForShortNumbersToo() {
    for (Validator<?> validator : List.of(any(), int32(), float64(), decimal())) {
      Validator<?> strict = validator.with(defaults().withMaxNumberLength(3));
      assertThat(codes(strict.validateJson("-123"))).isEqualTo("ok");
      assertLimit(strict.validateJson("1234"), "maxNumberLength");
    }
  }

  @Test
  void aFloodOfViolationsEndsInALimit() {
    assertThat(codes(listOf(string()).validate(Collections.nCopies(100, 1)))).endsWith("[99]:type");
    ValidationResult<?> flood = listOf(string()).validateJson("[" + "1,".repeat(1_000_000) + "1]");
    assertThat(flood.violations()).hasSize(101);
    assertLimit(flood, "maxViolations");
  }

  @Test
  void violationsUnderAVeryLongKeyShareIt() {
    String text = "{\"" + "k".repeat(20_000_000) + "\":[" + "1,".repeat(98) + "1],\"next\":1}";
    List<Violation> all = mapOf(listOf(string())).validateJson(text).violations();
    assertThat(all).hasSize(100);
    assertThat(all.get(99).toString()).isEqualTo("next: Value must be an array");
  }
}
