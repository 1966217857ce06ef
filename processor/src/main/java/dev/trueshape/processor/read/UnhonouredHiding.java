package dev.trueshape.processor.read;

import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.RecordType.Form;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.problem.Catalogue;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Reports Jackson's ways to hide that reach into data which another validator reads and writes. */
final class UnhonouredHiding {
  private final Scope scope;

  UnhonouredHiding(Scope scope) {
    this.scope = scope;
  }

  /** Looks at a component that is read or written. */
  void checkComponent(ComponentSource source, Slot slot) {
    List<Note> notes = Jackson.among(source.notes());
    Stream.of(Jackson.IGNORE_PROPERTIES, Jackson.INCLUDE_PROPERTIES)
        .flatMap(name -> Note.find(notes, name).stream())
        .forEach(list -> checkList(list, slot));
    checkArguments(source.type());
  }

  private void checkList(Note list, Slot slot) {
    boolean hides = list.name().equals(Jackson.INCLUDE_PROPERTIES) || namesAny(list);
    if (hides && slot.flatten().anyMatch(UnhonouredHiding::mayHaveKeys)) {
      String reason = slot.type() + " has one shape wherever it appears";
      scope.report(Catalogue.CANNOT_HIDE, list.site(), list.shown(), reason);
    } else if (hides || (list.flag("ignoreUnknown") && rejectsUnknown(slot))) {
      scope.report(Catalogue.JACKSON_IGNORED, list.site(), list.shown());
    }
  }

  private static boolean namesAny(Note list) {
    return !JacksonHiding.namesIn(list).isEmpty();
  }

  private static boolean mayHaveKeys(Slot slot) {
    Shape shape = slot.shape();
    return shape instanceof Shape.Reference
        || shape instanceof Shape.Dictionary
        || shape instanceof Shape.Any
        || shape instanceof Shape.Opaque;
  }

  private boolean rejectsUnknown(Slot slot) {
    return slot.flatten()
        .flatMap(
            each ->
                each.shape() instanceof Shape.Reference held
                    ? Stream.ofNullable(
                        scope.world.elements.getTypeElement(held.rawType().canonicalName()))
                    : Stream.empty())
        .anyMatch(type -> Settings.of(type, scope.world.hierarchy).rejectsUnknown());
  }

  /**
   * Jackson hides the {@code T value} of a {@code Box<T>} where the argument is an ignored type.
   */
  private void checkArguments(TypeUse use) {
    use.parts().forEach(this::checkArguments);
    if (use.type().getKind() == TypeKind.DECLARED
        && holdsArgumentBare(World.elementOf(use.type()))) {
      use.parts().stream()
          .flatMap(part -> JacksonHiding.ignoredType(part.type(), use.site()).stream())
          .forEach(
              cause ->
                  scope.report(
                      Catalogue.CANNOT_HIDE,
                      use.site(),
                      cause.note().shown(),
                      "a generic type has the same keys whatever its arguments are"));
    }
  }

  private boolean holdsArgumentBare(TypeElement type) {
    if (type.getTypeParameters().isEmpty() || !scope.world.hierarchy.isValidated(type)) {
      return false;
    }
    return Stream.concat(
            Stream.of(type), scope.world.hierarchy.variants(type, sub -> true).stream())
        .flatMap(record -> record.getRecordComponents().stream())
        .anyMatch(component -> component.asType().getKind() == TypeKind.TYPEVAR);
  }

  /** Looks at the record's own lists of names. */
  void checkRecord(
      JacksonHiding jackson, Form form, List<Component> components, boolean rejectsUnknown) {
    jackson
        .onType(Jackson.IGNORE_PROPERTIES)
        .ifPresent(
            list -> {
              if (list.flag("ignoreUnknown") && rejectsUnknown) {
                scope.report(
                    Catalogue.JACKSON_IGNORED, list.site(), list.shown() + "(ignoreUnknown)");
              }
              if (form != Form.OBJECT && namesOthers(list, components)) {
                scope.report(Catalogue.JACKSON_IGNORED, list.site(), list.shown());
              }
            });
    boolean hasRest = form == Form.OBJECT && components.stream().anyMatch(Component::rest);
    jackson
        .onType(Jackson.INCLUDE_PROPERTIES)
        .filter(list -> hasRest && namesOthers(list, components))
        .ifPresent(
            list ->
                scope.report(
                    Catalogue.CANNOT_HIDE,
                    list.site(),
                    list.shown(),
                    "@Rest takes all other keys or none"));
  }

  private static boolean namesOthers(Note list, List<Component> components) {
    return JacksonHiding.namesIn(list).stream()
        .anyMatch(
            name ->
                components.stream()
                    .noneMatch(
                        each -> each.name().equals(name) || each.names().main().equals(name)));
  }
}
