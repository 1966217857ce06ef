package dev.trueshape.jackson;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Validates Jackson's trees. */
public final class JsonNodes {
  private JsonNodes() {}

  /**
   * Validates a node in place, under the validator's own options. A missing node counts as null,
   * and a component of type {@code Object} receives an unmodifiable view of its part of the tree.
   */
  public static <T> ValidationResult<T> validate(Validator<T> validator, @Nullable JsonNode node) {
    return validator.validate(NodeViews.of(node));
  }
}
