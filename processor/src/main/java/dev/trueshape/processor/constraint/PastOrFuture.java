package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @Past}, {@code @Future}, and their twins that allow the present. */
public record PastOrFuture(boolean future, boolean orPresent) implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.MOMENT);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    String operator = (future ? "<" : ">") + (orPresent ? "" : "=");
    CodeBlock wrong =
        CodeBlock.of(
            "in.compareToNow($L) $L 0",
            shape.leaf().orElseThrow() == LeafType.DATE
                ? CodeBlock.of("$T.instantOf(value)", Checks.class)
                : "value",
            operator);
    return List.of(Failure.when(wrong, future ? "tooEarly($L)" : "tooLate($L)", orPresent));
  }

  /**
   * A build must not depend on the clock. No fixed date stays in the future, and a time of day
   * stays on neither side; a fixed date that is meant for the past is trusted to be in it.
   */
  @Override
  public boolean allows(Object value) {
    return !future
        && (!(value instanceof TemporalAccessor moment)
            || moment.isSupported(ChronoField.YEAR)
            || moment.isSupported(ChronoField.INSTANT_SECONDS));
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    // A schema has no clock.
  }

  @Override
  public Range range(Shape shape) {
    int nearest = orPresent ? 0 : 1;
    return future ? Range.of(nearest, 1) : Range.of(-1, -nearest);
  }
}
