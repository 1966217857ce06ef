package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.WhiteSpace;
import dev.trueshape.spi.Checks;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @NotBlank}: text with something in it that is not white space. */
public record NotBlank() implements Constraint {

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    return List.of(Failure.when(CodeBlock.of("$T.isBlank(value)", Checks.class), "blank()"));
  }

  @Override
  public boolean allows(Object value) {
    return !((String) value).isBlank();
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("pattern", WhiteSpace.NOT_BLANK);
  }

  @Override
  public Nulls nulls() {
    return Nulls.FAIL;
  }

  @Override
  public Range range(Shape shape) {
    return Range.of(1, Integer.MAX_VALUE);
  }

  @Override
  public boolean ignoresTrimming() {
    return true;
  }
}
