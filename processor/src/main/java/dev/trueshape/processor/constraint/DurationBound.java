package dev.trueshape.processor.constraint;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Hibernate's {@code @DurationMin} and {@code @DurationMax}.
 *
 * @param lower whether the limit is the shortest duration
 */
public record DurationBound(Duration limit, boolean lower, boolean inclusive)
    implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.DURATION);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock bound =
        constants.constant(
            lower ? "MIN" : "MAX",
            ClassName.get(Duration.class),
            CodeBlock.of("$T.parse($S)", Duration.class, limit));
    CodeBlock wrong =
        CodeBlock.of("value.compareTo($L) $L$L 0", bound, lower ? "<" : ">", inclusive ? "" : "=");
    return List.of(Failure.when(wrong, "outside($L, $L, $L)", bound, lower, inclusive));
  }

  @Override
  public boolean allows(Object value) {
    return range().contains(nanosOf((Duration) value));
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    // A schema compares no durations.
  }

  @Override
  public Range range(Shape shape) {
    return range();
  }

  private Range range() {
    Range.End end = new Range.End(nanosOf(limit), inclusive);
    return lower ? new Range(end, null) : new Range(null, end);
  }

  private static BigDecimal nanosOf(Duration duration) {
    return BigDecimal.valueOf(duration.getSeconds())
        .movePointRight(9)
        .add(BigDecimal.valueOf(duration.getNano()));
  }
}
