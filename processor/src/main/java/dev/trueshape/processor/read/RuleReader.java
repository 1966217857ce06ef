package dev.trueshape.processor.read;

import com.palantir.javapoet.TypeName;
import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Naming;
import dev.trueshape.processor.constraint.Truth;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.Message;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Restriction;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads a record's own rules: its {@code @Check} methods, and those that assert a boolean. */
final class RuleReader {
  private final Scope scope;
  private final Members members;
  private final List<Component> components;
  private final List<String> names;
  private final Naming naming;
  private final RecordType.Form form;
  private final Site site;

  RuleReader(
      Scope scope,
      Members members,
      List<Component> components,
      Naming naming,
      RecordType.Form form) {
    this.scope = scope;
    this.members = members;
    this.components = components;
    this.names = components.stream().map(Component::name).toList();
    this.naming = naming;
    this.form = form;
    this.site = Sites.of(scope.owner);
  }

  List<RecordType.Rule> rules() {
    List<RecordType.Rule> rules = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(scope.owner.getEnclosedElements())) {
      Note.find(Note.on(method, site.member(method)), Check.class)
          .flatMap(check -> readRule(method, check))
          .ifPresent(rules::add);
    }
    return rules;
  }

  private Optional<RecordType.Rule> readRule(ExecutableElement method, Note check) {
    Optional<String> flaw = flawOf(method, check);
    if (flaw.isPresent()) {
      scope.report(Catalogue.BAD_CHECK, check.site(), flaw.get());
      return Optional.empty();
    }
    scope.call(method);
    List<RecordType.Rule.Parameter> parameters = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      indexOf(Members.nameOf(parameter), check.site())
          .ifPresent(
              index -> parameters.add(readParameter(method, parameter, index, check.site())));
    }
    OptionalInt at = OptionalInt.empty();
    if (!check.text("at").isEmpty()) {
      at = indexOf(check.text("at"), check.site());
    } else if (parameters.size() == 1) {
      at = OptionalInt.of(parameters.get(0).component());
    }
    Optional<Message> message =
        Optional.of(check.text("message"))
            .filter(text -> !text.isEmpty())
            .map(text -> new Message(text, Map.of()));
    return Optional.of(
        new RecordType.Rule(Members.nameOf(method), parameters, at, check.text("code"), message));
  }

  private static Optional<String> flawOf(ExecutableElement method, Note check) {
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of("it is not static");
    } else if (method.getModifiers().contains(Modifier.PRIVATE)) {
      return Optional.of("it is private");
    } else if (method.getReturnType().getKind() != TypeKind.BOOLEAN) {
      return Optional.of("it does not return boolean");
    } else if (check.text("code").isBlank()) {
      return Optional.of("its code is blank");
    }
    return method.getParameters().isEmpty()
        ? Optional.of("it takes no component")
        : Optional.empty();
  }

  /**
   * A generic method is called through its erasure, to which any component of that class fits. A
   * variable with several bounds has no erasure that meets them all, so there the type is kept.
   */
  private RecordType.Rule.Parameter readParameter(
      ExecutableElement method, VariableElement parameter, int index, Site where) {
    Types types = scope.world.types;
    TypeMirror declared = parameter.asType();
    TypeMirror given = scope.owner.getRecordComponents().get(index).asType();
    List<TypeMirror> wanted = List.of(declared);
    if (!method.getTypeParameters().isEmpty()) {
      Stream<? extends TypeMirror> bounds =
          declared.getKind() == TypeKind.TYPEVAR
              ? ((TypeParameterElement) types.asElement(declared)).getBounds().stream()
              : Stream.of(declared);
      wanted = bounds.map(types::erasure).toList();
    }
    TypeName name =
        scope.nameOf(
            wanted.size() > 1
                ? given
                : method.getTypeParameters().isEmpty() ? declared : types.erasure(declared),
            where);
    Slot slot = components.get(index).slot();
    boolean fits =
        wanted.stream().allMatch(type -> types.isAssignable(given, type))
            && !(slot.nullable() && name.isPrimitive());
    if (!fits && !(slot.shape() instanceof Shape.Unreadable)) {
      String what = (slot.nullable() ? "a nullable " : "") + slot.type();
      scope.report(
          Catalogue.BAD_CHECK, where, "its parameter " + names.get(index) + " cannot take " + what);
    }
    return new RecordType.Rule.Parameter(name, index);
  }

  private OptionalInt indexOf(String component, Site where) {
    int index = names.indexOf(component);
    if (index < 0) {
      scope.report(Catalogue.UNKNOWN_COMPONENT, where, component, names);
    }
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /**
   * Reads the constraints on methods that are not accessors, the record's own or its interfaces'.
   */
  List<RecordType.Assertion> assertions() {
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
    int index = names.indexOf(property);
    return index < 0 ? KeyNames.spell(property, naming) : components.get(index).names().main();
  }
}
