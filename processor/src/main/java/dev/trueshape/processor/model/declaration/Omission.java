package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.MapShape;
import java.util.List;

/**
 * When a component is left out of what is written.
 *
 * @param brands the brands around its value, which are as empty as what they hold
 */
public record Omission(When when, List<MapShape.Wrapping> brands) {
  /** What a component has unless another library's annotations say otherwise. */
  public static final Omission USUAL = new Omission(When.USUAL, List.of());

  /** The values that are left out. An absent patch always is. */
  public enum When {
    /** An empty optional that needs no key. */
    USUAL,
    NEVER,
    NULL,
    /** Null, or an empty optional. */
    ABSENT,
    /** Those, and empty text and containers. */
    EMPTY
  }
}
