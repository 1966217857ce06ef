package dev.trueshape.processor.read;

import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reports our annotations where no validator will ever look at them. */
final class StrayAnnotations {
  static final String NOT_AN_ACCESSOR = "on a method that is not a component's accessor";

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
        report(
            withoutCopies(notesWithin(member, member.asType(), site.member(member)), member),
            "on a field");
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
    for (String attribute : List.of("required", "read", "write")) {
      Note.find(notes, Key.class)
          .filter(key -> key.states(attribute))
          .ifPresent(
              key ->
                  problems.add(
                      Catalogue.NO_EFFECT,
                      key.site(),
                      "@Key(" + attribute + ")",
                      "on an enum constant"));
    }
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
    if (mayBeAccessor(method)) {
      Set<String> declared = identities(Note.on(method, site));
      notes.removeIf(note -> declared.contains(note.identity()));
    }
    report(withoutCopies(notes, method), NOT_AN_ACCESSOR);
  }

  /** Returns whether a method is an interface's, and a component could implement it. */
  private static boolean mayBeAccessor(ExecutableElement method) {
    return World.enclosing(method).getKind() == ElementKind.INTERFACE
        && method.getParameters().isEmpty()
        && method.getModifiers().contains(Modifier.PUBLIC)
        && !method.getModifiers().contains(Modifier.STATIC);
  }

  /**
   * Drops the annotations that a component of the validated record around a member has too. Lombok
   * copies them to its builder and its withers, and they are checked where they came from.
   */
  private List<Note> withoutCopies(List<Note> notes, Element member) {
    Element holder = World.enclosing(member);
    boolean inBuilder = holder.getKind() == ElementKind.CLASS;
    if (notes.stream().noneMatch(Note::isOurs)
        || !((inBuilder ? World.enclosing(holder) : holder) instanceof TypeElement record)
        || !world.hierarchy.isValidated(record)) {
      return notes;
    }
    Set<String> copied = new HashSet<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      if (inBuilder || takes(member, component)) {
        Element field = fieldOf(component, record);
        copied.addAll(identities(notesWithin(field, field.asType(), Sites.of(record))));
        copied.addAll(identities(Note.on(component, Sites.of(record))));
      }
    }
    return notes.stream().filter(note -> !copied.contains(note.identity())).toList();
  }

  private static boolean takes(Element member, RecordComponentElement component) {
    return member instanceof ExecutableElement method
        && method.getParameters().stream()
            .map(Members::nameOf)
            .anyMatch(Members.nameOf(component)::equals);
  }

  private static Set<String> identities(List<Note> notes) {
    return notes.stream().filter(Note::isOurs).map(Note::identity).collect(Collectors.toSet());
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
