package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.Optional;

/** A type that is read by the {@code INSTANCE} of a class of the user's own. */
public record UsingSpelling(TypeName type, TypeFamily family, ClassName holder)
    implements Spelling, OpaqueShape {
  @Override
  public Optional<LeafType> leaf() {
    return LeafType.of(type);
  }
}
