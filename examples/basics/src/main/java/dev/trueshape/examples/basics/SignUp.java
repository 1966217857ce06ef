package dev.trueshape.examples.basics;

import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;

/** A form, of which every error is reported at once. */
@Validated(unknownKeys = UnknownKeys.REJECT)
public record SignUp(
    @Trim @Email String email,
    @Size(min = 12) String password,
    String again,
    @Min(value = 16, message = "Come back at {value}") int age,
    @Default("false") boolean newsletter) {

  @Check(at = "again", message = "Value must match the password")
  static boolean repeated(String password, String again) {
    return password.equals(again);
  }
}
