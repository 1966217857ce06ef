package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.ReferenceShape;
import java.util.Optional;

/**
 * What a holder must know of a flattened component, besides its outline.
 *
 * @param part the record or the union, out of any optional
 * @param takesRest whether it may take the keys that nothing else declares
 * @param tagging where it keeps its innermost tag, if it has one
 */
public record Flattening(ReferenceShape part, boolean takesRest, Optional<Tagging> tagging) {
  /** Returns whether each of its keys is a tag, of which the data has one. */
  public boolean isWrapped() {
    return tagging.filter(WrappedTagging.class::isInstance).isPresent();
  }
}
