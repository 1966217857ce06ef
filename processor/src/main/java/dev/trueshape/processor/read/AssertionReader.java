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

  List<RecordType.Assertion> read(RecordType.Form form) {
    Set<RecordType.Assertion> assertions = new LinkedHashSet<>();
    for (ExecutableElement method : members.otherMethods()) {
      Site where = site.member(method);
      Jackson.warn(
          scope,
          Note.on(method, where),
          form == RecordType.Form.BRAND
              ? Set.of("JsonIgnore", "JsonCreator")
              : Set.of("JsonIgnore"));
      readAssertions(method, where, assertions);
    }
    for (ExecutableElement method : members.otherInherited()) {
      readAssertions(method, site.member(method).shownAt(scope.owner), assertions);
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
        .forEach(restriction -> refuse(restriction, where));
    for (Restriction restriction : restrictions(notes)) {
      TypeName returned = TypeName.get(method.getReturnType());
      if (!(restriction.constraint() instanceof Truth truth)) {
        // On any other method a constraint is about a call, and none of our business.
        if (isGetter) {
          refuse(restriction, where);
        }
      } else if (!isGetter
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

  private List<Restriction> restrictions(List<Note> notes) {
    return Mark.only(new MarkReader(scope).read(notes), Mark.Restrict.class).stream()
        .map(Mark.Restrict::restriction)
        .toList();
  }

  private void refuse(Restriction restriction, Site where) {
    scope.report(
        Catalogue.UNENFORCEABLE,
        where,
        restriction.name(),
        "this method is not a component's accessor");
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
