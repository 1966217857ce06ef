package dev.trueshape.processor.constraint;

import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Several constraints that report as one, as under {@code @ReportAsSingleViolation}. */
public record AllOf(List<Constraint> parts) implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    Set<TypeFamily> families = EnumSet.allOf(TypeFamily.class);
    parts.forEach(part -> families.retainAll(part.families()));
    return families;
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    return parts.stream().flatMap(part -> part.failures(shape, constants).stream()).toList();
  }

  @Override
  public boolean allows(Object value) {
    return parts.stream().allMatch(part -> part.allows(value));
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    parts.forEach(part -> part.describe(shape, keywords));
  }

  @Override
  public Nulls nulls() {
    return parts.stream()
        .map(Constraint::nulls)
        .filter(nulls -> nulls != Nulls.PASS)
        .min(Comparator.naturalOrder())
        .orElse(Nulls.PASS);
  }

  @Override
  public Range range(Shape shape) {
    return parts.stream().map(part -> part.range(shape)).reduce(Range.ALL, Range::and);
  }
}
