package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.hostile.Fixtures.codes;
import static dev.trueshape.hostile.Fixtures.last;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * No {@code @Pattern}, format or text type can be made to run for long or to overflow the stack.
 */
class PatternsTest {
  private static final Validator<Texts> TEXTS = PatternsTest_TextsValidator.INSTANCE;

  /** A look-behind that changes no verdict, and keeps an expression from becoming an automaton. */
  private static final String IRREGULAR = "(?<!#)";

  @Validated(nullableByDefault = true)
  record Texts(
      List<@Pattern(regexp = "(.*a){20}" + IRREGULAR) String> backtracking,
      @Pattern(regexp = "(a|bc)*" + IRREGULAR) String recursing,
      @Size(max = 30) @Pattern(regexp = "(.*a){20}" + IRREGULAR) String capped) {}

  @Validated(nullableByDefault = true)
  record Others(
      @Pattern(regexp = "[a-z]+-\\d+") String linear,
      @Pattern(regexp = "(.*a){20}") String nested,
      @Pattern(regexp = "(a|bc)*") String group,
      @Pattern(regexp = ".*a.*b.*c" + IRREGULAR) String cubic,
      @Email(regexp = "(.*a){20}" + IRREGULAR) String emailPattern,
      @Email String email,
      @Format(TextFormat.URL) String url,
      @Format(TextFormat.HOSTNAME) String host,
      @Format(TextFormat.IPV6) String ip,
      @Format(TextFormat.DURATION) String span,
      Locale locale,
      Duration duration,
      Instant instant) {}

  private static void assertTooMuchWork(ValidationResult<?> result) {
    assertThat(last(result).code()).isEqualTo("limit");
    assertThat(last(result).message()).contains("matching its pattern takes too much work");
  }

  private static List<ValidationResult<?>> inEveryForm(Texts texts) {
    Map<String, Object> tree = new HashMap<>();
    tree.put("backtracking", texts.backtracking());
    tree.put("recursing", texts.recursing());
    tree.put("capped", texts.capped());
    return List.of(
        TEXTS.validate(texts),
        TEXTS.validate(tree),
        TEXTS.validateJson(Validators.any().toJson(tree)));
  }

  @Test
  void backtrackingIsALimit() {
    inEveryForm(new Texts(List.of("a".repeat(60) + "!"), null, null))
        .forEach(PatternsTest::assertTooMuchWork);
    Validator<Others> others = PatternsTest_OthersValidator.INSTANCE;
    assertTooMuchWork(others.validate(Map.of("cubic", "ab".repeat(50_000))));
    assertTooMuchWork(others.validate(Map.of("emailPattern", "a".repeat(60) + "@b.example")));
  }

  @Test
  void manyStringsShareOneBudget() {
    // This matches, but only after about a million steps.
    String costly = "a".repeat(20);
    assertThat(codes(TEXTS.validate(new Texts(List.of(costly), null, null)))).isEqualTo("ok");
    inEveryForm(new Texts(Collections.nCopies(10_000, costly), null, null))
        .forEach(PatternsTest::assertTooMuchWork);
  }

  @Test
  void recursionIsALimit() {
    inEveryForm(new Texts(null, "abc".repeat(200_000), null))
        .forEach(PatternsTest::assertTooMuchWork);
  }

  @Test
  void textThatIsTooLongNeverMeetsItsPattern() {
    for (ValidationResult<?> result : inEveryForm(new Texts(null, null, "a".repeat(60) + "!"))) {
      assertThat(codes(result)).isEqualTo("capped:too_long");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "linear, '', a, pattern",
    "nested, '', a, pattern",
    "group, '', abc, pattern",
    "email, '', a., format",
    "email, a@, b., format",
    "url, http://a/, %41/, format",
    "host, '', a., format",
    "ip, '', 1:, format",
    "span, P, 1, format",
    "locale, en-, a1b2c-, format",
    "duration, PT, 1, format",
    "instant, 2024-01-01T00:00:00., 1, format"
  })
  void megabytesOfNearlyRightTextGetAPlainVerdict(
      String key, String start, String unit, String code) {
    String text = start + unit.repeat(1_000_000) + " ";
    assertThat(codes(PatternsTest_OthersValidator.INSTANCE.validate(Map.of(key, text))))
        .isEqualTo(key + ":" + code);
  }
}
