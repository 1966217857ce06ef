package dev.trueshape.behaviour.hidden;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.trueshape.behaviour.support.Results.codes;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.trueshape.ValidationException;
import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import dev.trueshape.behaviour.support.Json;
import java.util.Collections;
import java.util.List;

/** Assertions for types whose text does not read back to the same value. */
final class Hiding {
  private Hiding() {}

  /**
   * Asserts rows as {@code Cases} has them: from text and trees, in two orders, and as instances.
   */
  static void reads(Validator<?> validator, String table) {
    for (String row : table.lines().toList()) {
      String[] cells = row.split(" => ", 2);
      Object tree = Json.tree(cells[0]);
      Object reversed = Json.reorder(tree, Collections::reverse);
      List<ValidationResult<?>> results =
          List.of(
              validator.validateJson(cells[0]),
              validator.validateJson(Json.prettyText(reversed)),
              validator.validate(tree),
              validator.validate(reversed));
      for (ValidationResult<?> result : results) {
        assertWithMessage("%s", cells[0])
            .that(result.ok() ? "= " + result.orElseThrow() : codes(result))
            .isEqualTo(cells[1]);
        result
            .toOptional()
            .ifPresent(value -> assertThat(codes(validator.validate(value))).isEqualTo("ok"));
      }
    }
  }

  static <T> String refusal(Validator<T> validator, T value) {
    return codes(
        assertThrows(ValidationException.class, () -> validator.toJson(value)).violations());
  }
}
