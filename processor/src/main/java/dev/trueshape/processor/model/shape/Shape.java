package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a Java type is in the data. */
public interface Shape {
  /** Returns the Java type as it was declared. */
  TypeName type();

  /** Returns the scalar type of the values, if they have one. */
  default Optional<LeafType> leaf() {
    return Optional.empty();
  }

  /** Returns which constraints apply. */
  default TypeFamily family() {
    return leaf().map(LeafType::family).orElse(TypeFamily.OTHER);
  }

  /** Returns what an untagged union can see of the data, as far as this shape alone tells. */
  default DataOutline outline() {
    return DataOutline.of();
  }

  /** Returns the places for values within this one. */
  default List<Slot> parts() {
    return List.of();
  }

  /** Returns this shape with those of its parts changed that are no keys. */
  default Shape withValues(UnaryOperator<Slot> change) {
    return this;
  }

  /** Returns this shape as it is without {@code @As} and {@code @DatePattern}, at any depth. */
  default Shape usual() {
    return this;
  }

  /** Returns whether blank text may be a value of its own, and not a way to say "absent". */
  default boolean mayBeText() {
    return false;
  }

  /** Returns whether null may be read as a value, though the slot is not nullable. */
  default boolean mayReadNull() {
    return false;
  }
}
