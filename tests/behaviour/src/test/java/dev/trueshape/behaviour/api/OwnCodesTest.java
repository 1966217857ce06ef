package dev.trueshape.behaviour.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;
import static dev.trueshape.behaviour.support.Results.codes;

import dev.trueshape.ValidationOptions;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import jakarta.validation.constraints.NotNull;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A rule may report any code, and gains no other meaning from it. */
class OwnCodesTest {
  @Brand
  record Answer(String text) {
    @Check(code = "required")
    static boolean given(String text) {
      return !text.isBlank() && !text.equals("n/a");
    }

    @Check(code = "type")
    static boolean brief(String text) {
      return text.length() < 9;
    }
  }

  @Brand
  record Count(@NotNull(message = "Value must be counted") Integer value) {}

  private static final ValidationOptions COERCION = ValidationOptions.defaults().withCoercion(true);

  @Test
  void requiredFromARuleIsNotAbsence() {
    Validator<Optional<Answer>> optional = Validators.optional(validatorOf(Answer.class));
    String rows =
        """
        "n/a" ~> :required
        " " ~> :required
        null => = Optional.empty
        """;

    cases(optional).rows(rows);
    cases(optional.with(COERCION)).rows(rows);
  }

  @Test
  void onlyBlankTextIsAbsenceUnderCoercion() {
    cases(Validators.optional(validatorOf(Count.class)).with(COERCION))
        .rows(
            """
        " " ~> = Optional.empty
        [""] ~> = Optional.empty
        [null] ~> :required
        """);
  }

  @Test
  void typeFromARuleDoesNotMakeDataAnInstance() {
    Validator<String> shouted =
        validatorOf(Answer.class).convert(String.class, Answer::text, text -> new Answer("short"));

    assertThat(codes(shouted.validate("far too long"))).isEqualTo(":type");
  }
}
