package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @AssertTrue} and {@code @AssertFalse}. */
public record Truth(boolean expected) implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.BOOLEAN);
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
