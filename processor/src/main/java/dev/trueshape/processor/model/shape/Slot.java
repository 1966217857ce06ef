package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A place for one value: a component, an item, a map's key or value, or a type argument.
 *
 * @param nullable whether null is read as null
 * @param trim whether text is stripped before the constraints see it
 */
public record Slot(
    Shape shape, boolean nullable, boolean trim, List<ConstraintUse> constraintUses) {
  /** Returns a slot that asks nothing beyond its shape. */
  public static Slot of(Shape shape) {
    return new Slot(shape, false, false, List.of());
  }

  /** Returns the declared Java type. */
  public TypeName type() {
    return shape.type();
  }

  /** Returns whether any constraint says this of null. */
  public boolean has(Constraint.Nulls nulls) {
    return constraintUses.stream().anyMatch(each -> each.constraint().nulls() == nulls);
  }

  /** Returns whether a constraint forbids null. */
  public boolean forbidsNull() {
    return constraintUses.stream().anyMatch(each -> each.constraint().nulls().areForbidden());
  }

  /** Returns whether null is known to be valid data here. */
  public boolean allowsNull() {
    if (shape instanceof OptionalShape maybe) {
      return !maybe.content().has(Constraint.Nulls.FORBIDDEN);
    }
    return nullable
        || ((shape instanceof AnyShape || shape instanceof DynamicShape) && !forbidsNull());
  }

  /** Returns the user's own message for a value that is absent or null. */
  public Optional<Message> requiredMessage() {
    return constraintUses.stream()
        .filter(each -> each.constraint().nulls().areForbidden())
        .sorted(Comparator.comparing(each -> each.constraint().nulls()))
        .flatMap(each -> each.message().stream())
        .findFirst();
  }

  /** Returns the measures that all the constraints allow, as {@link Constraint#range} has them. */
  public Range range() {
    return constraintUses.stream()
        .map(each -> each.constraint().range(shape))
        .reduce(Range.ALL, Range::and);
  }

  /** Returns this slot as a default fills it: in its {@linkplain Shape#usual usual} shape. */
  public Slot usual() {
    return withShape(shape.usual()).withoutWholeValueConstraints();
  }

  /** Returns this slot with another shape. */
  public Slot withShape(Shape other) {
    return new Slot(other, nullable, trim, constraintUses);
  }

  /** Returns this slot with each {@code Object} in it checked by the class of its value. */
  public Slot withDynamicObjects() {
    return withShape(
        shape instanceof AnyShape
            ? new DynamicShape()
            : shape.withValues(Slot::withDynamicObjects));
  }

  /** Returns the constraints that are given the value whole. */
  public List<WholeValueConstraint> wholeValueConstraints() {
    return constraintUses.stream()
        .map(ConstraintUse::constraint)
        .filter(WholeValueConstraint.class::isInstance)
        .map(WholeValueConstraint.class::cast)
        .toList();
  }

  /** Returns this slot without those. */
  public Slot withoutWholeValueConstraints() {
    return new Slot(
        shape,
        nullable,
        trim,
        constraintUses.stream()
            .filter(each -> !(each.constraint() instanceof WholeValueConstraint))
            .toList());
  }

  /** Returns this slot and all within it. */
  public Stream<Slot> flatten() {
    return Stream.concat(Stream.of(this), shape.parts().stream().flatMap(Slot::flatten));
  }
}
