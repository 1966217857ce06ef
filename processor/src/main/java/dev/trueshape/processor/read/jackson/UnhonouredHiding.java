package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.AnyShape;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OpaqueShape;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.TypeUse;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Reports Jackson's ways to hide that reach into data which another validator reads and writes. */
final class UnhonouredHiding {
  private final TypeContext context;

  UnhonouredHiding(TypeContext context) {
    this.context = context;
  }

  /** Looks at a component that is read or written. */
  void checkComponent(ComponentSource source, Slot slot) {
    List<AnnotationUse> annotations = Jackson.among(source.annotations());
    Stream.of(Jackson.IGNORE_PROPERTIES, Jackson.INCLUDE_PROPERTIES)
        .flatMap(name -> AnnotationUse.find(annotations, name).stream())
        .forEach(list -> checkList(list, slot));
    checkArguments(source.type());
  }

  private void checkList(AnnotationUse list, Slot slot) {
    boolean hides = list.name().equals(Jackson.INCLUDE_PROPERTIES) || namesAny(list);
    if (hides && slot.flatten().anyMatch(UnhonouredHiding::mayHaveKeys)) {
      String reason = slot.type() + " has one shape wherever it appears";
      context.report(Catalogue.CANNOT_HIDE, list.site(), list.shown(), reason);
    } else if (hides || (list.flag("ignoreUnknown") && rejectsUnknown(slot))) {
      withoutEffect(list, "");
    }
  }

  private void withoutEffect(AnnotationUse list, String attribute) {
    if (context.settings().jackson()) {
      new Refusals(context)
          .refuse(
              list.site(),
              list.shown() + attribute,
              "Remove it, and hide components or allow unknown keys in the record that has them");
    } else {
      context.report(Catalogue.JACKSON_IGNORED, list.site(), list.shown() + attribute);
    }
  }

  private static boolean namesAny(AnnotationUse list) {
    return !JacksonHiding.namesIn(list).isEmpty();
  }

  private static boolean mayHaveKeys(Slot slot) {
    Shape shape = slot.shape();
    return shape instanceof ReferenceShape
        || shape instanceof MapShape
        || shape instanceof AnyShape
        || shape instanceof OpaqueShape;
  }

  private boolean rejectsUnknown(Slot slot) {
    return slot.flatten()
        .flatMap(
            each ->
                each.shape() instanceof ReferenceShape held
                    ? Stream.ofNullable(
                        context.round.elements.getTypeElement(held.rawType().canonicalName()))
                    : Stream.empty())
        .anyMatch(type -> context.round.settingsOf(type).rejectsUnknown());
  }

  /**
   * Jackson hides the {@code T value} of a {@code Box<T>} where the argument is an ignored type.
   */
  private void checkArguments(TypeUse use) {
    use.parts().forEach(this::checkArguments);
    if (use.type().getKind() == TypeKind.DECLARED
        && holdsArgumentBare(Mirrors.elementOf(use.type()))) {
      use.parts().stream()
          .flatMap(part -> JacksonHiding.ignoredType(part.type(), use.site()).stream())
          .forEach(
              cause ->
                  context.report(
                      Catalogue.CANNOT_HIDE,
                      use.site(),
                      cause.annotation().shown(),
                      "a generic type has the same keys whatever its arguments are"));
    }
  }

  private boolean holdsArgumentBare(TypeElement type) {
    if (type.getTypeParameters().isEmpty() || !context.round.hierarchy.isValidated(type)) {
      return false;
    }
    return Stream.concat(
            Stream.of(type), context.round.hierarchy.variants(type, sub -> true).stream())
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
                withoutEffect(list, "(ignoreUnknown)");
              }
              if (form != Form.OBJECT && namesOthers(list, components)) {
                withoutEffect(list, "");
              }
            });
    boolean hasRest = form == Form.OBJECT && components.stream().anyMatch(Component::rest);
    jackson
        .onType(Jackson.INCLUDE_PROPERTIES)
        .filter(list -> hasRest && namesOthers(list, components))
        .ifPresent(
            list ->
                context.report(
                    Catalogue.CANNOT_HIDE,
                    list.site(),
                    list.shown(),
                    "@Rest takes all other keys or none"));
  }

  private static boolean namesOthers(AnnotationUse list, List<Component> components) {
    return JacksonHiding.namesIn(list).stream()
        .anyMatch(
            name ->
                components.stream()
                    .noneMatch(
                        each -> each.name().equals(name) || each.names().main().equals(name)));
  }
}
