package dev.trueshape.processor.harness;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;

/** A validator's answer, in a form that a test can spell. */
public final class Verdict {
  private Verdict() {}

  /**
   * Returns {@code valid}, or the violations as in {@code name:blank, age:too_small}. A valid value
   * is also checked as an instance, written and read again, so that all of the validator runs.
   */
  public static <T> String of(Validator<T> validator, String json) {
    ValidationResult<T> result = validator.validateJson(json);
    if (!result.ok()) {
      return result.violations().stream()
          .map(violation -> violation.field() + ":" + violation.code())
          .collect(joining(", "));
    }
    assertThat(validator.validate(result.orElseThrow()).violations()).isEmpty();
    String written = validator.toJson(result.orElseThrow());
    assertThat(validator.toJson(validator.validateJson(written).orElseThrow())).isEqualTo(written);
    return "valid";
  }
}
