package dev.trueshape.processor.model.declaration;

import java.util.List;

/** A validated sealed interface. */
public sealed interface Union extends Declaration permits TaggedUnion, UntaggedUnion {
  /** Returns its variants, by name. A sub-interface that is told apart as it is has been opened. */
  List<Variant> variants();
}
