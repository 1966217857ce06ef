package dev.trueshape.processor.constraint;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.WholeValueConstraint;
import java.util.Set;
import java.util.function.BiConsumer;

/** Hibernate's {@code @UniqueElements}: a collection in which no item equals another. */
public record Unique() implements WholeValueConstraint {
  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.ITEMS);
  }

  @Override
  public boolean fits(Shape shape) {
    return shape.family() == TypeFamily.ITEMS && !(shape.type() instanceof ArrayTypeName);
  }

  @Override
  public CodeBlock test(Constants constants) {
    return CodeBlock.of("in.requireUnique(value);\n");
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("uniqueItems", true);
  }

  @Override
  public boolean refusesRepeats() {
    return true;
  }
}
