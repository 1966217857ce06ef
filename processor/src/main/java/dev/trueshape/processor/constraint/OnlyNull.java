package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @Null}, which every value that is there fails. */
public record OnlyNull() implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    return EnumSet.allOf(TypeFamily.class);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    return List.of(Failure.when(CodeBlock.of(""), "notNull()"));
  }

  @Override
  public boolean allows(Object value) {
    return false;
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("not", Map.of());
  }

  @Override
  public Nulls nulls() {
    return Nulls.ONLY;
  }

  @Override
  public boolean ignoresTrimming() {
    return true;
  }
}
