package dev.trueshape.processor.model;

import dev.trueshape.processor.problem.Site;
import java.util.Optional;

/**
 * A record component.
 *
 * @param name its Java name
 * @param keyRequired whether its key must be there, whatever its type allows
 * @param rest whether it takes an object's other keys, or a tuple's other items
 * @param defaultText its value when absent, as {@code @Default} spells that
 */
public record Component(
    String name,
    Names names,
    Slot slot,
    boolean keyRequired,
    boolean rest,
    Optional<String> defaultText,
    String doc,
    Site site) {

  /** Returns whether data without this component's key is wrong. */
  public boolean isRequired() {
    return keyRequired || !(rest || defaultText.isPresent() || slot.nullable() || isWrapped());
  }

  /** Returns whether this is an optional or a patch. */
  public boolean isWrapped() {
    return slot.shape() instanceof Shape.Maybe;
  }

  /** Returns a copy with a default. */
  public Component withDefault(String text) {
    return new Component(name, names, slot, keyRequired, rest, Optional.of(text), doc, site);
  }
}
