package dev.trueshape.processor.constraint;

import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @NotNull}, which has nothing to test in a value that is there. */
public record NotNull() implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    return EnumSet.allOf(TypeFamily.class);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    return List.of();
  }

  @Override
  public boolean allows(Object value) {
    return true;
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    // A schema allows null only where it says so.
  }

  @Override
  public Nulls nulls() {
    return Nulls.FORBIDDEN;
  }
}
