package dev.trueshape.examples.basics;

import static com.google.common.truth.Truth.assertThat;

import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Violation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SignUpTest {
  /** A browser sends every field as text. */
  private static final Validator<SignUp> FORM =
      SignUpValidator.INSTANCE.with(ValidationOptions.defaults().withCoercion(true));

  @Test
  void aGoodFormIsTyped() {
    Map<String, String> fields =
        Map.of(
            "email",
            " ada@example.org ",
            "password",
            "twelve chars",
            "again",
            "twelve chars",
            "age",
            "36");
    assertThat(FORM.validate(fields).orElseThrow())
        .isEqualTo(new SignUp("ada@example.org", "twelve chars", "twelve chars", 36, false));
  }

  @Test
  void everyErrorComesAtOnce() {
    Map<String, String> fields =
        Map.of(
            "email",
            "ada",
            "password",
            "twelve chars",
            "again",
            "twelve chairs",
            "age",
            "9",
            "newsleter",
            "on");
    assertThat(FORM.validate(fields).violations().stream().map(Violation::toString).toList())
        .containsExactly(
            "email: Value must be an email address",
            "age: Come back at 16",
            "again: Value must match the password",
            "newsleter: Value must not be given under this unknown key; did you mean \"newsletter\"?")
        .inOrder();
  }

  @Test
  void eachFieldHasItsMessages() {
    Map<String, String> fields =
        Map.of("email", "ada", "password", "twelve chars", "again", "twelve chars", "age", "36");
    Map<String, List<String>> errors = Map.of();

    ValidationResult<SignUp> result = FORM.validate(fields);
    if (result instanceof ValidationResult.Invalid<SignUp> invalid) {
      errors = invalid.byField(); // {email=[Value must be an email address]}
    }

    assertThat(errors).containsExactly("email", List.of("Value must be an email address"));
  }
}
