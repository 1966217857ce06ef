package dev.trueshape.processor.read.record;

import dev.trueshape.annotations.Key;
import dev.trueshape.processor.constraint.NotNull;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Absence;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads which values leave a component's key absent. */
final class AbsenceReader {
  private final TypeContext context;
  private final boolean nullIsAbsentByDefault;

  AbsenceReader(TypeContext context, ValidatedSettings settings) {
    this.context = context;
    this.nullIsAbsentByDefault = settings.nullIsAbsent();
  }

  /** Returns a component that has a key, with what its annotations and its record's say of this. */
  Component apply(Component component, ComponentSource source, boolean isTag) {
    Optional<AnnotationUse> key = AnnotationUse.find(source.annotations(), Key.class);
    Optional<Boolean> statedOfNull =
        key.filter(each -> each.states("nullIsAbsent")).map(each -> each.flag("nullIsAbsent"));
    boolean whenBlank = key.filter(each -> each.flag("blankIsAbsent")).isPresent();
    boolean isPatch =
        component.slot().shape() instanceof OptionalShape maybe
            && maybe.wrapper() == OptionalType.PATCH;
    if (statedOfNull.orElse(false) && (isTag || isPatch)) {
      refuse(
          component, "nullIsAbsent", isTag ? "on a component that receives a tag" : "on a Patch");
    }
    if (whenBlank && (isTag || !component.access().read())) {
      refuse(
          component,
          "blankIsAbsent",
          isTag ? "on a component that receives a tag" : "on a component that is not read");
    }
    boolean whenNull = statedOfNull.orElse(nullIsAbsentByDefault) && !isTag && !isPatch;
    Slot slot =
        whenNull && component.isRequired()
            ? withoutNull(component.slot(), component.site())
            : component.slot();
    return component.withAbsence(new Absence(whenNull, whenBlank), slot);
  }

  /** Where the key must be there, a null that counts as absent is no value. */
  private static Slot withoutNull(Slot slot, Site site) {
    if (slot.shape() instanceof OptionalShape maybe) {
      return Slot.of(
          new OptionalShape(
              maybe.type(),
              maybe.wrapper(),
              forbiddingNull(maybe.content(), site),
              maybe.omissible()));
    }
    return slot.nullable() || slot.shape().mayReadNull() ? forbiddingNull(slot, site) : slot;
  }

  private static Slot forbiddingNull(Slot slot, Site site) {
    List<ConstraintUse> uses = new ArrayList<>(slot.constraintUses());
    uses.add(new ConstraintUse(new NotNull(), "nullIsAbsent", Optional.empty(), site));
    return new Slot(slot.shape(), false, slot.trim(), uses);
  }

  private void refuse(Component component, String attribute, String where) {
    context.report(Catalogue.NO_EFFECT, component.site(), "@Key(" + attribute + ")", where);
  }
}
