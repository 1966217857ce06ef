package dev.trueshape.processor.read;

import dev.trueshape.annotations.Key;
import dev.trueshape.processor.constraint.UnlessZero;
import dev.trueshape.processor.model.Access;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.RecordType.Form;
import dev.trueshape.processor.model.Restriction;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.model.TagLayer;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.read.JacksonHiding.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads which of a record's components are hidden, and reports those that cannot be. */
final class AccessReader {
  private final Scope scope;
  private final JacksonHiding jackson;
  private final Form form;
  private final List<TagLayer> layers;

  AccessReader(Scope scope, JacksonHiding jackson, Form form, List<TagLayer> layers) {
    this.scope = scope;
    this.jackson = jackson;
    this.form = form;
    this.layers = layers;
  }

  Access read(ComponentSource source, String key, boolean rest) {
    List<Cause> causes = new ArrayList<>(jackson.on(source));
    boolean isTag =
        form == Form.OBJECT && !rest && layers.stream().anyMatch(layer -> layer.key().equals(key));
    // Jackson too reads and writes a tag that its lists of names leave out.
    if (!isTag) {
      causes.addAll(jackson.byName(source.name(), key));
    }
    if (form == Form.OBJECT) {
      ours(source).ifPresent(causes::add);
    }
    if (form == Form.OBJECT && !isTag) {
      return causes.stream().map(Cause::access).reduce(Access.OPEN, Access::and);
    }
    String reason =
        isTag
            ? "this component receives the tag"
            : "a " + form.name().toLowerCase(Locale.ROOT) + " has no keys to leave out";
    causes.forEach(
        cause -> scope.report(Catalogue.CANNOT_HIDE, source.site(), cause.note().shown(), reason));
    return Access.OPEN;
  }

  private static Optional<Cause> ours(ComponentSource source) {
    return Note.find(source.notes(), Key.class)
        .map(key -> new Cause(key, new Access(key.flag("read"), key.flag("write"))))
        .filter(cause -> !cause.access().equals(Access.OPEN));
  }

  /**
   * Returns the slot of a component that is not read and has no default. Under our own annotation
   * it must be able to hold what it gets. Under Jackson's it just gets it, as it always did.
   */
  Slot unread(ComponentSource source, Slot slot, boolean rest) {
    boolean ours = ours(source).filter(cause -> !cause.access().read()).isPresent();
    if (ours || rest) {
      refusedValue(source, slot, rest)
          .ifPresent(value -> scope.report(Catalogue.UNREAD_WITHOUT_VALUE, source.site(), value));
    }
    List<Restriction> restrictions =
        slot.restrictions().stream()
            .map(each -> refusesZero(each, slot) ? unlessZero(each) : each)
            .toList();
    return new Slot(slot.shape(), slot.nullable(), slot.trim(), restrictions);
  }

  private static Optional<String> refusedValue(ComponentSource source, Slot slot, boolean rest) {
    Shape shape = slot.shape();
    if (rest) {
      boolean refused =
          slot.restrictions().stream()
              .anyMatch(each -> each.constraint().fits(shape) && !each.constraint().allows(0));
      return Optional.of("empty map").filter(value -> refused);
    } else if (shape instanceof Shape.Maybe maybe) {
      return Optional.of("empty value").filter(value -> maybe.needsContent());
    } else if (slot.type().isPrimitive()) {
      boolean refused = slot.restrictions().stream().anyMatch(each -> refusesZero(each, slot));
      return Optional.of(shape.family() == Family.BOOLEAN ? "false" : "zero")
          .filter(value -> refused);
    }
    // Beside @NotBlank, @Nullable is left without effect on any other component.
    boolean markedNullable =
        Stream.concat(source.notes().stream(), source.type().notes().stream())
            .anyMatch(note -> note.simpleName().equals("Nullable"));
    boolean holdsNull = slot.allowsNull() || markedNullable || shape instanceof Shape.Unreadable;
    return Optional.of("null").filter(value -> !holdsNull);
  }

  private static boolean refusesZero(Restriction restriction, Slot slot) {
    return slot.type().isPrimitive() && UnlessZero.isNeeded(restriction.constraint(), slot.shape());
  }

  private static Restriction unlessZero(Restriction each) {
    return new Restriction(
        new UnlessZero(each.constraint()), each.name(), each.message(), each.site());
  }
}
