package dev.trueshape.processor.read;

import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reports our annotations where no validator will ever look at them. */
final class StrayAnnotations {
  private final World world;
  private final Problems problems;

  StrayAnnotations(World world, Problems problems) {
    this.world = world;
    this.problems = problems;
  }

  /** Looks through a type and its members, but not into its nested types. */
  void check(TypeElement type) {
    boolean validated = world.hierarchy.isValidated(type);
    if (validated && Headers.wrongKind(type).isPresent()) {
      return; // That is error enough.
    }
    Site site = Sites.of(type);
    // An annotation may be composed of ours.
    if (!validated && type.getKind() != ElementKind.ANNOTATION_TYPE) {
      report(Note.on(type), "on a type as a whole");
    }
    Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .forEach(parent -> report(TypeUse.of(parent, site).allNotes(), "in a supertype"));
    Set<String> components = new HashSet<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      components.add(Members.nameOf(component));
      if (!validated) {
        checkUnvalidated(component, site.member(fieldOf(component, type)));
      }
    }
    for (Element member : type.getEnclosedElements()) {
      boolean namesake = components.contains(Members.nameOf(member));
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        checkConstant(Note.on(member, site.member(member)));
      } else if (member.getKind() == ElementKind.FIELD && !namesake) {
        report(notesWithin(member, member.asType(), site.member(member)), "on a field");
      } else if (member instanceof ExecutableElement method
          && !(namesake && method.getParameters().isEmpty())
          && !isCanonicalConstructor(method, type)) {
        checkMethod(method, site, validated && type.getKind() == ElementKind.RECORD);
      }
    }
  }

  /** On javac 17 a record component has no line of its own, but its backing field has. */
  private static Element fieldOf(Element component, TypeElement record) {
    return ElementFilter.fieldsIn(record.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(component.getSimpleName()))
        .<Element>map(field -> field)
        .findFirst()
        .orElse(component);
  }

  private void checkUnvalidated(RecordComponentElement component, Site site) {
    List<Note> notes = notesWithin(component, component.asType(), site);
    ExecutableElement accessor = component.getAccessor();
    if (accessor != null) {
      notes.addAll(notesWithin(accessor, accessor.getReturnType(), site));
    }
    report(notes, "in a record that is not @Validated");
  }

  private void checkConstant(List<Note> notes) {
    Note.find(notes, Key.class)
        .filter(key -> key.states("required"))
        .ifPresent(
            key ->
                problems.add(
                    Catalogue.NO_EFFECT, key.site(), "@Key(required)", "on an enum constant"));
  }

  private void checkMethod(ExecutableElement method, Site owner, boolean mayBeRule) {
    Site site =
        method.getKind() == ElementKind.METHOD ? owner.member(method) : owner.shownAt(method);
    List<Note> notes = notesWithin(method, method.getReturnType(), site);
    method.getParameters().forEach(each -> notes.addAll(notesWithin(each, each.asType(), site)));
    if (!mayBeRule) {
      report(Note.find(notes, Check.class).stream().toList(), "outside a validated record");
    }
    notes.removeIf(note -> note.is(Check.class));
    report(notes, "on a method that is not a component's accessor");
  }

  private static boolean isCanonicalConstructor(ExecutableElement method, TypeElement type) {
    return method.getKind() == ElementKind.CONSTRUCTOR
        && type.getKind() == ElementKind.RECORD
        && method.getParameters().stream()
            .map(Members::nameOf)
            .toList()
            .equals(type.getRecordComponents().stream().map(Members::nameOf).toList());
  }

  private static List<Note> notesWithin(Element element, TypeMirror type, Site site) {
    List<Note> notes = Note.on(element, site);
    notes.addAll(TypeUse.of(type, site).allNotes());
    return notes;
  }

  private void report(List<Note> notes, String where) {
    notes.stream()
        .filter(Note::isOurs)
        .forEach(note -> problems.add(Catalogue.NO_EFFECT, note.site(), note.shown(), where));
  }
}
