package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.Kind;
import java.util.Optional;

/** Where a union keeps its tag, and where a variant's data then stands. */
public sealed interface Tagging permits InternalTagging, AdjacentTagging, WrappedTagging {
  /** Returns the key that holds the tag. */
  String key();

  /** Returns the kind of value that the tag is. */
  Kind kind();

  /** Returns the key of a variant's data, if that does not stand beside the tag. */
  Optional<String> content();

  /**
   * Returns whether a variant may be a tuple or a brand, which have no place for a tag of their
   * own.
   */
  boolean carriesAnyForm();
}
