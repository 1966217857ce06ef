package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.model.Header;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import dev.trueshape.spi.Generated;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** Reads what all validated types have, and reports what is wrong with a type as a whole. */
final class Headers {
  private Headers() {}

  /** Returns what a type is, if it is neither a record nor a sealed interface. */
  static Optional<String> wrongKind(TypeElement type) {
    return switch (type.getKind()) {
      case RECORD -> Optional.empty();
      case INTERFACE ->
          Hierarchy.isSealedInterface(type)
              ? Optional.empty()
              : Optional.of("an interface that is not sealed");
      case ENUM -> Optional.of("an enum, which needs no validator as a component,");
      case ANNOTATION_TYPE -> Optional.of("an annotation");
      default -> Optional.of("a class");
    };
  }

  /** Reads the header. This comes last, as it sums up what the rest of the type refers to. */
  static Header read(Scope scope) {
    TypeElement type = scope.owner;
    Site site = Sites.of(type);
    List<Note> notes = Note.on(type);
    scope.use(type, site);
    if (!scope.world.hasRuntime(type)) {
      scope.report(Catalogue.MISSING_RUNTIME, site);
    }
    checkForms(scope, notes);
    checkName(scope, notes);
    WrongImports.check(scope);
    TagUsage.check(scope);
    Settings.checkAgreement(scope);
    new JacksonWarnings(scope).checkType();
    SlotReader slots = new SlotReader(scope, false);
    slots.refuse(notes.stream().filter(Note::isResolved).toList(), "on a type as a whole");
    List<TypeVariableName> variables = readVariables(scope, slots);
    for (TypeElement parent : scope.world.hierarchy.parents(type)) {
      if (scope.world.isPending(parent)) {
        scope.dependencies.add(ClassName.get(parent));
      }
    }
    ModuleElement module = scope.world.elements.getModuleOf(type);
    if (module != null && !module.isUnnamed()) {
      scope.lints.add("exports"); // The module need not require ours transitively.
    }
    return new Header(
        ClassName.get(type),
        variables,
        World.validatorOf(type),
        isPublic(type),
        Jackson.orDescription(
            Javadoc.of(type, scope.world.elements).description(),
            Jackson.on(type, site),
            Jackson.CLASS_DESCRIPTION),
        Set.copyOf(scope.lints),
        Set.copyOf(scope.namesInUse),
        Settings.digest(type, scope.world),
        site);
  }

  private static List<TypeVariableName> readVariables(Scope scope, SlotReader slots) {
    Site site = Sites.of(scope.owner);
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameterElement parameter : scope.owner.getTypeParameters()) {
      List<Note> notes = new ArrayList<>(Note.on(parameter, site));
      for (TypeMirror bound : parameter.getBounds()) {
        scope.nameOf(bound, site);
        notes.addAll(TypeUse.of(bound, site).allNotes());
      }
      slots.refuse(notes, "on the declaration of a type variable");
      variables.add(TypeVariableName.get(parameter));
      scope.lints.add("unchecked"); // An existing instance is cast once its parts have passed.
    }
    return variables;
  }

  private static void checkForms(Scope scope, List<Note> notes) {
    Site site = Sites.of(scope.owner);
    boolean isRecord = scope.owner.getKind() == ElementKind.RECORD;
    List<Class<? extends Annotation>> misplaced =
        isRecord ? List.of(Untagged.class) : List.of(Tuple.class, Brand.class);
    for (Class<? extends Annotation> form : misplaced) {
      Note.find(notes, form)
          .ifPresent(
              note ->
                  scope.report(
                      Catalogue.NO_EFFECT,
                      site,
                      note.shown(),
                      isRecord ? "on a record" : "on an interface"));
    }
    Optional<Note> first = Note.find(notes, isRecord ? Tuple.class : Tag.class);
    Optional<Note> second = Note.find(notes, isRecord ? Brand.class : Untagged.class);
    if (first.isPresent() && second.isPresent()) {
      scope.report(Catalogue.CONFLICTING_FORMS, site, first.get().shown(), second.get().shown());
    }
  }

  private static void checkName(Scope scope, List<Note> notes) {
    TypeElement type = scope.owner;
    Optional<String> illegal =
        Note.find(notes, Validated.class)
            .map(note -> note.text("className"))
            .filter(
                name ->
                    !name.isEmpty()
                        && (!World.isClassName(name) || isInJavaLang(scope.world, name)));
    ClassName validator = World.validatorOf(type);
    if (illegal.isPresent()) {
      scope.report(Catalogue.BAD_CLASS_NAME, Sites.of(type), illegal.get());
    } else {
      scope
          .world
          .find(validator, type)
          .filter(existing -> isTaken(scope.world, existing, type))
          .ifPresent(
              existing ->
                  scope.report(
                      Catalogue.NAME_TAKEN,
                      Sites.of(type),
                      validator.simpleName(),
                      "another class"));
    }
  }

  /** Such a name would hide that class from every other validator in the package. */
  private static boolean isInJavaLang(World world, String name) {
    return world.elements.getTypeElement("java.lang." + name) != null;
  }

  /** A validator from an earlier compilation is replaced, unless it still serves another type. */
  private static boolean isTaken(World world, TypeElement existing, TypeElement type) {
    Optional<String> from =
        Note.find(Note.on(existing), Generated.class).map(mark -> mark.text("from"));
    return from.isEmpty()
        || (!type.getQualifiedName().contentEquals(from.get())
            && Optional.ofNullable(world.elements.getTypeElement(from.get()))
                .filter(other -> !world.isPending(other))
                .filter(other -> World.validatorOf(other).equals(ClassName.get(existing)))
                .isPresent());
  }

  private static boolean isPublic(Element type) {
    return type.getKind() == ElementKind.PACKAGE
        || (type.getModifiers().contains(Modifier.PUBLIC) && isPublic(World.enclosing(type)));
  }
}
