package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.List;
import java.util.stream.Collectors;

/** The rules of constraints: each fits its type, and some value can pass them all. */
final class ConstraintRules {
  private ConstraintRules() {}

  /** Returns whether the constraints of a component, at every depth, are sound. */
  static boolean check(Component component, Diagnostics diagnostics) {
    return component.slot().flatten().filter(slot -> !isSound(slot, diagnostics)).count() == 0;
  }

  private static boolean isSound(Slot slot, Diagnostics diagnostics) {
    List<ConstraintUse> misfits =
        slot.constraintUses().stream()
            .filter(each -> !each.constraint().fits(slot.shape()))
            .toList();
    for (ConstraintUse misfit : misfits) {
      String fitting =
          misfit.constraint().families().stream()
              .sorted()
              .map(TypeFamily::description)
              .collect(Collectors.joining(", "));
      diagnostics.add(
          Catalogue.CONSTRAINT_MISFIT, misfit.site(), misfit.name(), slot.type(), fitting);
    }
    if (!misfits.isEmpty() || slot.constraintUses().isEmpty() || canHold(slot)) {
      return misfits.isEmpty();
    }
    String names =
        slot.constraintUses().stream()
            .map(ConstraintUse::name)
            .distinct()
            .collect(Collectors.joining(" and "));
    diagnostics.add(
        Catalogue.NEVER_HOLDS, slot.constraintUses().get(0).site(), names + " on " + slot.type());
    return false;
  }

  private static boolean canHold(Slot slot) {
    if (slot.has(Constraint.Nulls.ONLY)) {
      return !slot.forbidsNull() && !slot.type().isPrimitive();
    }
    Range range = slot.range().and(slot.shape().leaf().map(LeafType::range).orElse(Range.ALL));
    if ((slot.shape().family() == TypeFamily.FRACTION ? range : range.toIntegers()).isEmpty()) {
      return false;
    }
    List<Constraint> constraints =
        slot.constraintUses().stream().map(ConstraintUse::constraint).toList();
    if (slot.shape().family() == TypeFamily.STRING && spellsNoNumber(constraints)) {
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
    Shape number = new ScalarShape(LeafType.BIG_DECIMAL.boxed(), LeafType.BIG_DECIMAL);
    return constraints.stream()
        .filter(constraint -> constraint.fits(number))
        .map(constraint -> constraint.range(number))
        .reduce(Range.ALL, Range::and)
        .isEmpty();
  }
}
