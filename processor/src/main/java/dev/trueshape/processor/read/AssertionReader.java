package dev.trueshape.processor.read;

import com.palantir.javapoet.TypeName;
import dev.trueshape.annotations.Naming;
import dev.trueshape.processor.constraint.Truth;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Restriction;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Reads the constraints on a record's methods that are not accessors, its interfaces' included. */
final class AssertionReader {
  private final Scope scope;
  private final Members members;
  private final List<Component> components;
  private final Naming naming;
  private final Site site;

  AssertionReader(Scope scope, Members members, List<Component> components, Naming naming) {
    this.scope = scope;
    this.members = members;
    this.components = components;
    this.naming = naming;
    this.site = Sites.of(scope.owner);
  }

  List<RecordType.Assertion> read() {
    Set<RecordType.Assertion> assertions = new LinkedHashSet<>();
    for (ExecutableElement method : members.otherMethods()) {
      readAssertions(method, site.member(method), assertions);
    }
    for (ExecutableElement method : members.otherInherited()) {
      Site where = site.member(method).shownAt(scope.owner);
      readAssertions(method, where, assertions);
      // On the record's own methods these are stray, but an interface cannot know its records.
      new SlotReader(scope, false)
          .refuse(
              Note.on(method, where).stream().filter(Note::isOurs).toList(),
              StrayAnnotations.NOT_AN_ACCESSOR);
    }
    return List.copyOf(assertions);
  }

  private void readAssertions(
      ExecutableElement method, Site where, Set<RecordType.Assertion> found) {
    boolean isGetter =
        method.getParameters().isEmpty() && !method.getModifiers().contains(Modifier.STATIC);
    List<Note> notes =
        Note.on(method, where).stream()
            .filter(note -> note.isResolved() && !note.isOurs())
            .toList();
    List<Note> within = isGetter ? TypeUse.of(method.getReturnType(), where).allNotes() : List.of();
    Set<String> declared = notes.stream().map(Note::identity).collect(Collectors.toSet());
    within.stream()
        .filter(note -> note.isResolved() && !note.isOurs() && !declared.contains(note.identity()))
        .flatMap(note -> restrictions(List.of(note)).stream())
        .forEach(mark -> refuse(mark.restriction().name(), where));
    if (isGetter && !givesAComponentsType(method)) {
      notes.stream()
          .filter(note -> note.isStandard("Valid"))
          .forEach(note -> refuse(note.shown(), where));
    }
    for (Mark.Restrict mark : restrictions(notes)) {
      Restriction restriction = mark.restriction();
      TypeName returned = TypeName.get(method.getReturnType());
      if (!(restriction.constraint() instanceof Truth truth)) {
        // On any other method a constraint is about a call, and none of our business.
        if (isGetter) {
          refuse(restriction.name(), where);
        }
      } else if (!isGetter
          || mark.unwrapping() == Unwrapping.UNWRAP
          || method.getModifiers().contains(Modifier.PRIVATE)
          || !returned.box().equals(TypeName.BOOLEAN.box())) {
        scope.report(Catalogue.BAD_ASSERTION, where, "this " + restriction.name() + " method");
      } else {
        scope.call(method);
        String name = Members.nameOf(method);
        found.add(
            new RecordType.Assertion(
                name,
                keyOf(name),
                truth.expected(),
                !returned.isPrimitive(),
                restriction.message()));
      }
    }
  }

  private List<Mark.Restrict> restrictions(List<Note> notes) {
    return Mark.only(new MarkReader(scope).read(notes), Mark.Restrict.class);
  }

  /** Such a getter is taken to give a component, which is checked anyway. */
  private boolean givesAComponentsType(ExecutableElement getter) {
    TypeName returned = TypeName.get(getter.getReturnType());
    return components.stream()
        .flatMap(component -> component.slot().flatten())
        .anyMatch(slot -> slot.type().equals(returned));
  }

  private void refuse(String annotation, Site where) {
    scope.report(
        Catalogue.UNENFORCEABLE, where, annotation, "this method is not a component's accessor");
  }

  private String keyOf(String getter) {
    String property = KeyNames.propertyOf(getter);
    return components.stream()
        .filter(component -> component.name().equals(property))
        .map(component -> component.names().main())
        .findFirst()
        .orElseGet(() -> KeyNames.spell(property, naming));
  }
}
