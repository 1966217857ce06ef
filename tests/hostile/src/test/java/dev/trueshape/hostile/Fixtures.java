package dev.trueshape.hostile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationOptions;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import dev.trueshape.Violation;
import java.util.List;
import java.util.stream.Collectors;

/** What the tests share. */
final class Fixtures {
  private static final Validator<Object> ANY_TREE =
      Validators.any().with(ValidationOptions.defaults().withMaxDepth(600));

  private Fixtures() {}

  /** Returns JSON that was written with single quotes, which spares the backslashes. */
  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static Object treeOf(String json) {
    return ANY_TREE.validateJson(json).orElseThrow();
  }

  /** Returns the results of a document as text and as a tree. */
  static List<ValidationResult<?>> inTextAndTree(Validator<?> validator, String json) {
    return List.of(validator.validateJson(json), validator.validate(treeOf(json)));
  }

  /** Returns the violations for which {@code toJson} refuses a value. */
  static <T> ValidationResult<T> failureToWrite(Validator<T> validator, T value) {
    return new ValidationResult.Invalid<>(
        assertThrows(ValidationException.class, () -> validator.toJson(value)).violations());
  }

  /** Returns "ok", or each violation as {@code field:code}. */
  static String codes(ValidationResult<?> result) {
    return result.ok()
        ? "ok"
        : result.violations().stream()
            .map(violation -> violation.field() + ":" + violation.code())
            .collect(Collectors.joining(", "));
  }

  static Violation last(ValidationResult<?> result) {
    assertWithMessage("accepted").that(result.ok()).isFalse();
    return result.violations().get(result.violations().size() - 1);
  }

  /** Asserts that an option's limit ended the pass, and not the end of the stack or the heap. */
  static void assertLimit(ValidationResult<?> result, String option) {
    assertThat(last(result).message()).contains("raise " + option);
    assertThat(last(result).code()).isEqualTo("limit");
    assertThat(last(result).params()).containsEntry("option", option);
  }
}
