package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.hostile.Fixtures.assertLimit;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.failureToWrite;
import static dev.trueshape.hostile.Fixtures.inTextAndTree;
import static dev.trueshape.hostile.Fixtures.json;
import static dev.trueshape.hostile.Fixtures.last;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.annotations.MultipleOf;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Too many bytes, digits or violations. */
class SizesTest {
  private static final Validator<Numbers> NUMBERS = SizesTest_NumbersValidator.INSTANCE;
  private static final Validator<Sheet> SHEET = SizesTest_SheetValidator.INSTANCE;
  private static final Validator<Closed> CLOSED = SizesTest_ClosedValidator.INSTANCE;

  @Validated(nullableByDefault = true)
  record Numbers(
      Integer whole,
      Double real,
      BigInteger big,
      @MultipleOf("0.07") @Digits(integer = 5, fraction = 2) @Max(10) BigDecimal exact,
      @DecimalMax("10") @Digits(integer = 5, fraction = 2) String text,
      Object any) {}

  @Validated(nullableByDefault = true)
  record Exact(BigInteger big, BigDecimal exact, Object any) {}

  @Validated
  record Sheet(Map<String, List<@Min(0) Integer>> rows) {}

  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Closed(Optional<String> name) {}

  @Test
  void theByteLimitCountsUtf8BytesInEveryForm() {
    String document = json("{'name':'é'}");
    byte[] bytes = document.getBytes(UTF_8);
    Function<Integer, List<ValidationResult<Closed>>> within =
        max -> {
          Validator<Closed> validator = CLOSED.with(ValidationOptions.defaults().withMaxBytes(max));
          return List.of(
              validator.validateJson(document),
              validator.validateJson(bytes),
              validator.validateJson(new ByteArrayInputStream(bytes)),
              validator
                  .validateJsonLines(new ByteArrayInputStream(bytes))
                  .findFirst()
                  .orElseThrow());
        };
    within.apply(bytes.length).forEach(result -> assertThat(codes(result)).isEqualTo("ok"));
    within.apply(bytes.length - 1).forEach(result -> assertLimit(result, "maxBytes"));
  }

  @Test
  void anEndlessStreamEndsAtTheDefaultByteLimit() {
    byte[] spaces = " ".repeat(8192).getBytes(UTF_8);
    GeneratedStream endless = new GeneratedStream(Long.MAX_VALUE, i -> spaces);
    assertLimit(CLOSED.validateJson(endless), "maxBytes");
    assertThat(endless.bytesRead())
        .isAtMost(ValidationOptions.defaults().maxBytes() + spaces.length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "real", "big", "exact", "any"})
  void aMillionDigitsAreALimit(String key) {
    String digits = "7".repeat(1_000_000);
    for (String number : List.of(digits, "0." + digits, "1e" + digits, "1e-" + digits)) {
      assertLimit(NUMBERS.validateJson(json("{'" + key + "':" + number + "}")), "maxNumberLength");
    }
  }

  @Test
  void aMillionDigitsInTextAreALimitToo() {
    String digits = "7".repeat(1_000_000);
    assertLimit(NUMBERS.validate(Map.of("text", digits)), "maxNumberLength");
    assertLimit(
        NUMBERS.validate(new Numbers(null, null, null, null, digits, null)), "maxNumberLength");
    Validator<Numbers> coercing = NUMBERS.with(ValidationOptions.defaults().withCoercion(true));
    assertLimit(coercing.validate(Map.of("big", digits)), "maxNumberLength");
  }

  @ParameterizedTest
  @CsvSource({
    "whole, 1e999999999, whole:too_large",
    "whole, 1e-999999999, whole:type",
    "whole, 0e999999999, ok",
    "real, -1e999999999, real:too_small",
    "real, 1e-999999999, ok",
    "big, 1e999999999, big:limit",
    "big, 1e999, ok",
    "big, 1e1000, big:limit",
    "big, 123e998, big:limit",
    "exact, 1e999999999, exact:limit",
    "exact, 1e-999999999, exact:limit"
  })
  void aHugeExponentIsNeverExpanded(String key, String number, String expected) {
    assertThat(codes(NUMBERS.validateJson(json("{'" + key + "':" + number + "}"))))
        .isEqualTo(expected);
    assertThat(codes(NUMBERS.validate(Map.of(key, new BigDecimal(number))))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"big", "exact", "any"})
  void aNumberAtTheEdgeOfTheLimitIsRefusedOrElseReadsBack(String key) {
    Validator<Exact> validator =
        SizesTest_ExactValidator.INSTANCE.with(
            ValidationOptions.defaults().withMaxNumberLength(20));
    int accepted = 0;
    for (int digits = 1; digits <= 21; digits++) {
      for (int exponent = -22; exponent <= 22; exponent++) {
        String number = "7".repeat(digits) + (exponent == 0 ? "" : "e" + exponent);
        ValidationResult<Exact> read =
            validator.validateJson(json("{'" + key + "':" + number + "}"));
        if (read.ok()) {
          assertWithMessage(number)
              .that(validator.validateJson(validator.toJson(read.orElseThrow())))
              .isEqualTo(read);
          accepted++;
        }
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @Test
  void aHugeExponentInTextIsComparedAsItStands() {
    assertThat(codes(NUMBERS.validate(Map.of("text", "1e2147483647"))))
        .isEqualTo("text:too_large, text:digits");
    assertThat(codes(NUMBERS.validate(Map.of("text", "1e-999999999")))).isEqualTo("text:digits");
  }

  @Test
  void aHugeNumberInATreeOrAnInstanceIsALimit() {
    BigInteger huge = BigInteger.ONE.shiftLeft(50_000_000);
    for (String key : List.of("whole", "real", "big", "exact")) {
      assertLimit(NUMBERS.validate(Map.of(key, huge)), "maxNumberLength");
    }
    assertLimit(
        NUMBERS.validate(new Numbers(null, null, huge, null, null, null)), "maxNumberLength");
    BigDecimal tiny = new BigDecimal("1e-999999999");
    assertLimit(
        NUMBERS.validate(new Numbers(null, null, null, tiny, null, null)), "maxNumberLength");
    assertLimit(
        failureToWrite(NUMBERS, new Numbers(null, null, null, null, null, huge)),
        "maxNumberLength");
  }

  @Test
  void aFloodOfViolationsStopsTheReading() {
    AtomicInteger visited = new AtomicInteger();
    List<Integer> negative = Unruly.list(1_000_000, i -> -visited.incrementAndGet());
    Map<String, List<Integer>> rows = Map.of("a", negative);
    assertFlooded(SHEET.validate(Map.of("rows", rows)));
    assertFlooded(SHEET.validate(new Sheet(rows)));
    assertThat(visited.get()).isEqualTo(2 * 101);
    // The document has no end, which goes unnoticed.
    assertFlooded(SHEET.validateJson(json("{'rows':{'a':[") + "-1,".repeat(1_000)));
  }

  @Test
  void aFloodOfUnknownKeysOrOfRepeatsIsALimit() {
    String keys =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "'k" + i + "':[]")
            .collect(Collectors.joining(","));
    inTextAndTree(CLOSED, json("{" + keys + "}")).forEach(SizesTest::assertFlooded);
    assertFlooded(SHEET.validateJson(json("{'rows':{" + keys + "," + keys + "}}")));
  }

  @Test
  void oneKeyRepeatedWithoutEndIsOneViolation() {
    assertThat(codes(CLOSED.validateJson(json("{" + "'name':1,".repeat(200_000) + "'name':1}"))))
        .isEqualTo("name:duplicate_key");
  }

  private static void assertFlooded(ValidationResult<?> result) {
    assertThat(result.violations()).hasSize(101);
    assertLimit(result, "maxViolations");
  }

  @Test
  void violationsUnderAVeryLongKeyAreSmallAndShortToPrint() {
    // A copy for each violation would take twice the heap.
    String key = "k".repeat(10_000_000);
    String document = json("{'rows':{'" + key + "':[" + "-1,".repeat(99) + "-1]}}");
    List<ValidationResult<?>> results = new ArrayList<>(inTextAndTree(SHEET, document));
    results.add(SHEET.validate(new Sheet(Map.of(key, Collections.nCopies(100, -1)))));
    for (ValidationResult<?> result : results) {
      assertThat(result.violations()).hasSize(100);
      assertThat(last(result).field()).isEqualTo("rows[\"" + "k".repeat(64) + "...\"][99]");
      assertThat(result.toString().length()).isLessThan(20_000);
    }
    for (ValidationResult<?> result : inTextAndTree(CLOSED, json("{'" + key + "':1}"))) {
      assertThat(codes(result)).isEqualTo("[\"" + "k".repeat(64) + "...\"]:unknown_key");
    }
  }
}
