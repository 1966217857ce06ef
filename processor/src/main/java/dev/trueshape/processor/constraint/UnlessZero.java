package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A constraint on a primitive that is not read, and so is zero or false where a reference would be
 * null. That value passes, as null would.
 */
public record UnlessZero(Constraint constraint) implements Constraint {
  /** Returns whether a constraint refuses the zero of a primitive shape. */
  public static boolean isNeeded(Constraint constraint, Shape shape) {
    return constraint.fits(shape)
        && !constraint.allows(shape.family() == TypeFamily.BOOLEAN ? false : BigDecimal.ZERO);
  }

  @Override
  public Set<TypeFamily> families() {
    return constraint.families();
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    String given = shape.family() == TypeFamily.BOOLEAN ? "value" : "value != 0";
    return constraint.failures(shape, constants).stream()
        .map(failure -> new Failure(both(given, failure.condition()), failure.fault(), false))
        .toList();
  }

  private static CodeBlock both(String first, CodeBlock second) {
    return second.isEmpty() ? CodeBlock.of(first) : CodeBlock.of("$L && $L", first, second);
  }

  @Override
  public boolean allows(Object value) {
    return constraint.allows(value);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    // Its keywords would refuse the zero that is written.
  }
}
