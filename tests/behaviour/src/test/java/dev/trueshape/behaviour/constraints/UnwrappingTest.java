package dev.trueshape.behaviour.constraints;

import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Cases.cases;
import static dev.trueshape.behaviour.support.Cases.validatorOf;

import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.validation.valueextraction.Unwrapping;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;

/** A constraint's {@code Unwrap} and {@code Skip} payloads. */
class UnwrappingTest {
  @NotBlank
  @Size(max = 2)
  @Constraint(validatedBy = {})
  @Retention(RetentionPolicy.RUNTIME)
  @interface Code {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  @Validated
  record Form(
      @NotNull(payload = Unwrapping.Unwrap.class) Optional<String> name,
      @Code(payload = Unwrapping.Unwrap.class) Optional<String> code,
      @Size(max = 1, payload = Unwrapping.Unwrap.class) @Size(max = 2) List<String> letters,
      @NotNull(payload = Unwrapping.Skip.class) OptionalInt count) {}

  @Test
  void anUnwrappedConstraintIsForTheContent() {
    cases(Form.class)
        .rows(
            """
        {"name":"","code":"ab","letters":["a","b"],"count":null} => ok
        {"letters":["ab"]} => name:required, code:required, letters[0]:too_long
        {"name":null,"code":"abc","letters":["a","b","c"]} => name:required, code:too_long, letters:too_long
        """);
  }

  @Test
  void hibernateValidatorFaultsTheSameComponents() {
    List<Optional<String>> texts =
        List.of(Optional.empty(), Optional.of(" "), Optional.of("a"), Optional.of("abc"));
    try (ValidatorFactory factory =
        Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()) {
      for (Optional<String> text : texts) {
        Form form = new Form(text, text, text.stream().toList(), OptionalInt.empty());
        assertWithMessage("%s", form)
            .that(
                validatorOf(Form.class).validate(form).violations().stream()
                    .map(each -> each.field().replace("[0]", ""))
                    .toList())
            .containsExactlyElementsIn(
                factory.getValidator().validate(form).stream()
                    .map(each -> each.getPropertyPath().iterator().next().getName())
                    .toList());
      }
    }
  }

  @Tuple
  record Pair(
      @NotNull(payload = Unwrapping.Unwrap.class) Optional<String> first,
      @Size(max = 1, payload = Unwrapping.Unwrap.class) String... others) {}

  @Test
  void aPositionThatNeedsContentIsNotOptional() {
    cases(Pair.class)
        .rows(
            """
        ["ab","c","d"] => ok
        [] => :tuple_length
        [null,"cd"] => [0]:required, [1]:too_long
        """);
  }
}
