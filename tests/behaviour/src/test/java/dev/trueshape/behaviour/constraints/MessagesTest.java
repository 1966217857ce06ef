package dev.trueshape.behaviour.constraints;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.messages;
import static dev.trueshape.behaviour.support.Results.only;

import dev.trueshape.Validator;
import dev.trueshape.Violation;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.MultipleOf;
import dev.trueshape.annotations.OneOf;
import dev.trueshape.annotations.Validated;
import dev.trueshape.behaviour.support.Forms;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Messages and params: the user's own, from bundles, and built in. */
class MessagesTest {
  @Validated
  record Worded(
      @Size(
              min = 2,
              max = 4,
              message = "{min} to {max}, not ${validatedValue} or \\{min\\} or {other}")
          String size,
      @DecimalMin(value = "1.50", inclusive = false, message = "over {value} ({inclusive})")
          BigDecimal price,
      @Pattern(regexp = "a{2}", message = "it's {regexp} 100%") String code,
      @NotNull(message = "Say who") String who,
      @OneOf(value = "a", message = "Pick a") String pick) {}

  @Test
  void aMessageIsLiteralTextWithPlaceholders() {
    assertThat(
            messages(
                Forms.read(
                    validatorOf(Worded.class),
                    "{\"size\":\"{max}\",\"price\":1,\"code\":\"b\",\"pick\":\"b\"}")))
        .containsExactly(
            "2 to 4, not ${validatedValue} or {min} or {other}",
            "over 1.50 (false)",
            "it's a{2} 100%",
            "Say who",
            "Pick a")
        .inOrder();
  }

  @Test
  void theMessageOfNotNullServesForAbsentNullAndInstances() {
    Validator<Worded> worded = validatorOf(Worded.class);
    assertThat(only(worded.validate(new Worded("ab", BigDecimal.TEN, "aa", null, "a"))).message())
        .isEqualTo("Say who");
    assertThat(
            only(worded.validateJson(
                    "{\"size\":\"ab\",\"price\":2,\"code\":\"aa\",\"who\":null,\"pick\":\"a\"}"))
                .message())
        .isEqualTo("Say who");
  }

  @Validated
  record Bundled(
      @Min(value = 18, message = "{age.low}") int age,
      @NotBlank(message = "{no.such.key}") String name,
      @Max(value = 1, message = "{jakarta.validation.constraints.Max.message}") int standard) {
    @Check(message = "{age.odd}")
    static boolean even(int standard) {
      return standard % 2 == 0;
    }
  }

  @Test
  void aBundleKeyIsLookedUpInTheLanguageAskedFor() {
    List<Violation> violations =
        validatorOf(Bundled.class).validate(new Bundled(3, "", 1)).violations();
    assertThat(violations.stream().map(Violation::message).toList())
        .containsExactly("Come back at 18", "{no.such.key}", "Make it even")
        .inOrder();
    assertThat(violations.get(0).message(Locale.CANADA_FRENCH))
        .isEqualTo("Revenez à l'âge de 18 ans");
    assertThat(violations.get(0).message(Locale.JAPANESE)).isEqualTo("Come back at 18");
    assertThat(violations.get(2).message(Locale.FRENCH)).isEqualTo("Make it even");
  }

  @Test
  void jakartasOwnKeyGivesTheBuiltInMessage() {
    assertThat(only(validatorOf(Bundled.class).validate(new Bundled(18, "a", 2))).message())
        .isEqualTo("Value must be at most 1");
  }

  @Validated
  record Plain(
      @NotBlank String blank,
      @Size(min = 9) String size,
      @Positive int sign,
      @DecimalMax("2.5") double most,
      @Pattern(regexp = "a+") String pattern,
      @Email String mail,
      @OneOf({"x", "y"}) String literal,
      @Digits(integer = 1, fraction = 0) int digits,
      @MultipleOf("0.5") double step,
      boolean kind,
      LocalDate day) {}

  private static final String SECRETS =
      """
      {"blank":"","size":"hunter2","sign":-31337,"most":31337,"pattern":"hunter2","mail":"hunter2","literal":"hunter2","digits":31337,"step":31337.1,"kind":"hunter2","day":"hunter2"}""";

  @Test
  void builtInMessagesNameWhatIsAllowedAndNeverTheValue() {
    List<Violation> violations = Forms.read(validatorOf(Plain.class), SECRETS).violations();
    assertThat(violations).hasSize(11);
    for (Violation violation : violations) {
      assertThat(violation.message()).startsWith("Value must ");
      assertThat(violation + " " + violation.params() + violation.cause())
          .doesNotContainMatch("hunter2|31337");
    }
  }

  @Test
  void paramsHoldTheFacts() {
    assertThat(
            validatorOf(Plain.class).validateJson(SECRETS).violations().stream()
                .map(v -> v.code() + new TreeMap<>(v.params()))
                .toList())
        .containsExactly(
            "blank{}",
            "too_short{min=9}",
            "too_small{inclusive=false, min=0}",
            "too_large{inclusive=true, max=2.5}",
            "pattern{pattern=a+}",
            "format{format=email}",
            "not_allowed{allowed=[x, y]}",
            "digits{fraction=0, integer=1}",
            "multiple_of{value=0.5}",
            "type{expected=boolean, found=string}",
            "format{format=date}")
        .inOrder();
  }

  @Test
  void builtInMessagesMayBeTranslated() {
    Violation blank = validatorOf(Plain.class).validateJson(SECRETS).violations().get(0);
    assertThat(blank.message(Locale.FRENCH)).isEqualTo("La valeur ne doit pas être vide");
    assertThat(blank.message()).isEqualTo("Value must not be blank");
  }
}
