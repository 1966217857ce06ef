package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @MultipleOf}: a whole multiple of a step, exactly in decimal. */
public record Multiple(BigDecimal step) implements Constraint {
  /** Rejects a step that is not positive. */
  public Multiple {
    if (step.signum() <= 0) {
      throw new IllegalArgumentException("the step must be above zero");
    }
  }

  /** Returns the constraint for a step that is given as text. */
  public static Multiple of(String step) {
    return new Multiple(Numerals.parse(step));
  }

  @Override
  public Set<TypeFamily> families() {
    return Numerals.NUMBERS;
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock constant = constants.decimal("STEP", step);
    boolean inLongs =
        shape.family() == TypeFamily.INTEGER
            && shape.leaf().orElseThrow().unboxed().isPrimitive()
            && step.scale() == 0
            && LeafType.LONG.range().contains(step);
    CodeBlock wrong =
        inLongs
            ? CodeBlock.of("value % $L != 0", Numerals.literal(step.longValue()))
            : CodeBlock.of("!$T.isMultiple(value, $L)", Checks.class, constant);
    return List.of(Failure.when(wrong, "multipleOf($L)", constant));
  }

  @Override
  public boolean allows(Object value) {
    return Checks.isMultiple((Number) value, step);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("multipleOf", step);
  }
}
