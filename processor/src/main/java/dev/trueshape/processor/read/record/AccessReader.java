package dev.trueshape.processor.read.record;

import dev.trueshape.annotations.Key;
import dev.trueshape.processor.constraint.UnlessZero;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.ForeignAnnotations.Hiding;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads which of a record's components are hidden, and reports those that cannot be. */
final class AccessReader {
  private final TypeContext context;
  private final ForeignAnnotations.OfRecord foreign;
  private final Form form;
  private final List<TagLayer> layers;

  AccessReader(
      TypeContext context, ForeignAnnotations.OfRecord foreign, Form form, List<TagLayer> layers) {
    this.context = context;
    this.foreign = foreign;
    this.form = form;
    this.layers = layers;
  }

  /** Returns whether the component under a key receives a tag. */
  boolean isTag(String key) {
    return layers.stream().anyMatch(layer -> layer.key().equals(key));
  }

  Access read(ComponentSource source, boolean isTag, String key) {
    List<Hiding> causes = new ArrayList<>(foreign.hidingOf(source, key, isTag));
    if (form == Form.OBJECT) {
      ours(source).ifPresent(causes::add);
    }
    if (form == Form.OBJECT && !isTag) {
      return causes.stream().map(Hiding::access).reduce(Access.OPEN, Access::and);
    }
    String reason =
        isTag
            ? "this component receives the tag"
            : "a " + form.name().toLowerCase(Locale.ROOT) + " has no keys to leave out";
    causes.forEach(
        cause ->
            context.report(
                Catalogue.CANNOT_HIDE, source.site(), cause.annotation().shown(), reason));
    return Access.OPEN;
  }

  private static Optional<Hiding> ours(ComponentSource source) {
    return AnnotationUse.find(source.annotations(), Key.class)
        .map(key -> new Hiding(key, new Access(key.flag("read"), key.flag("write"))))
        .filter(cause -> !cause.access().equals(Access.OPEN));
  }

  /**
   * Returns the slot of a component that is not read and has no default. Under our own annotation
   * it must be able to hold what it gets. Under a foreign one it just gets it, as under that
   * library.
   */
  Slot unread(ComponentSource source, Slot slot, boolean rest) {
    boolean ours = ours(source).filter(cause -> !cause.access().read()).isPresent();
    if (ours || rest) {
      refusedValue(source, slot, rest)
          .ifPresent(value -> context.report(Catalogue.UNREAD_WITHOUT_VALUE, source.site(), value));
    }
    List<ConstraintUse> constraintUses =
        slot.constraintUses().stream()
            .map(each -> refusesZero(each, slot) ? unlessZero(each) : each)
            .toList();
    return new Slot(slot.shape(), slot.nullable(), slot.trim(), constraintUses);
  }

  private static Optional<String> refusedValue(ComponentSource source, Slot slot, boolean rest) {
    Shape shape = slot.shape();
    if (rest) {
      boolean refused =
          slot.constraintUses().stream()
              .anyMatch(each -> each.constraint().fits(shape) && !each.constraint().allows(0));
      return Optional.of("empty map").filter(value -> refused);
    } else if (shape instanceof OptionalShape maybe) {
      return Optional.of("empty value").filter(value -> maybe.needsContent());
    } else if (slot.type().isPrimitive()) {
      boolean refused = slot.constraintUses().stream().anyMatch(each -> refusesZero(each, slot));
      return Optional.of(shape.family() == TypeFamily.BOOLEAN ? "false" : "zero")
          .filter(value -> refused);
    }
    // Beside @NotBlank, @Nullable is left without effect on any other component.
    boolean markedNullable =
        Stream.concat(source.annotations().stream(), source.type().annotations().stream())
            .anyMatch(annotation -> annotation.simpleName().equals("Nullable"));
    boolean holdsNull = slot.allowsNull() || markedNullable || shape instanceof UnreadableShape;
    return Optional.of("null").filter(value -> !holdsNull);
  }

  private static boolean refusesZero(ConstraintUse constraintUse, Slot slot) {
    return slot.type().isPrimitive()
        && UnlessZero.isNeeded(constraintUse.constraint(), slot.shape());
  }

  private static ConstraintUse unlessZero(ConstraintUse each) {
    return new ConstraintUse(
        new UnlessZero(each.constraint()), each.name(), each.message(), each.site());
  }
}
