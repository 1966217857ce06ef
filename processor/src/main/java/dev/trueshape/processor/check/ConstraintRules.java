package dev.trueshape.processor.check;

import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.Constraint;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.LeafType;
import dev.trueshape.processor.model.Range;
import dev.trueshape.processor.model.Restriction;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import java.util.List;
import java.util.stream.Collectors;

/** The rules of constraints: each fits its type, and some value can pass them all. */
final class ConstraintRules {
  private ConstraintRules() {}

  /** Returns whether the constraints of a component, at every depth, are sound. */
  static boolean check(Component component, Problems problems) {
    return component.slot().flatten().filter(slot -> !isSound(slot, problems)).count() == 0;
  }

  private static boolean isSound(Slot slot, Problems problems) {
    List<Restriction> misfits =
        slot.restrictions().stream().filter(each -> !each.constraint().fits(slot.shape())).toList();
    for (Restriction misfit : misfits) {
      String fitting =
          misfit.constraint().families().stream()
              .sorted()
              .map(Family::description)
              .collect(Collectors.joining(", "));
      problems.add(Catalogue.CONSTRAINT_MISFIT, misfit.site(), misfit.name(), slot.type(), fitting);
    }
    if (!misfits.isEmpty() || slot.restrictions().isEmpty() || canHold(slot)) {
      return misfits.isEmpty();
    }
    String names =
        slot.restrictions().stream()
            .map(Restriction::name)
            .distinct()
            .collect(Collectors.joining(" and "));
    problems.add(
        Catalogue.NEVER_HOLDS, slot.restrictions().get(0).site(), names + " on " + slot.type());
    return false;
  }

  private static boolean canHold(Slot slot) {
    if (slot.has(Constraint.Nulls.ONLY)) {
      return !slot.forbidsNull() && !slot.type().isPrimitive();
    }
    Range range = slot.range().and(slot.shape().leaf().map(LeafType::range).orElse(Range.ALL));
    if ((slot.shape().family() == Family.FRACTION ? range : range.toIntegers()).isEmpty()) {
      return false;
    }
    List<Constraint> constraints =
        slot.restrictions().stream().map(Restriction::constraint).toList();
    if (slot.shape().family() == Family.STRING && spellsNoNumber(constraints)) {
      return false;
    }
    return constraints.stream()
        .flatMap(constraint -> constraint.candidates().stream())
        .allMatch(
            texts ->
                texts.stream()
                    .anyMatch(text -> constraints.stream().allMatch(each -> each.allows(text))));
  }

  /** Returns whether the bounds on the number that text must spell leave none. */
  private static boolean spellsNoNumber(List<Constraint> constraints) {
    Shape number = new Shape.Scalar(LeafType.BIG_DECIMAL.boxed(), LeafType.BIG_DECIMAL);
    return constraints.stream()
        .filter(constraint -> constraint.fits(number))
        .map(constraint -> constraint.range(number))
        .reduce(Range.ALL, Range::and)
        .isEmpty();
  }
}
