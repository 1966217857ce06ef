package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.Constraint;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.Range;
import dev.trueshape.processor.model.Shape;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @AssertTrue} and {@code @AssertFalse}. */
public record Truth(boolean expected) implements Constraint {
  @Override
  public Set<Family> families() {
    return Set.of(Family.BOOLEAN);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    return List.of(
        Failure.when(CodeBlock.of(expected ? "!value" : "value"), "notAllowed($L)", expected));
  }

  @Override
  public boolean allows(Object value) {
    return value.equals(expected);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("const", expected);
  }

  @Override
  public Range range(Shape shape) {
    return expected ? Range.of(1, 1) : Range.of(0, 0);
  }
}
