package dev.trueshape.processor.read;

import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.model.RecordType.Form;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Warns of Jackson's annotations that are not honoured. Each place lists those that are, or that
 * leave the data as it is, so one that a later Jackson adds draws a warning too.
 */
final class JacksonWarnings {
  private static final Set<String> ON_TYPES =
      Set.of(
          Jackson.CLASS_DESCRIPTION,
          Jackson.IGNORE_PROPERTIES,
          Jackson.IGNORE_TYPE,
          Jackson.INCLUDE_PROPERTIES);

  /** A union without a validator is Jackson's to read, which hands a validator just the variant. */
  private static final Set<String> OF_JACKSONS_UNIONS =
      Set.of("JsonSubTypes", "JsonTypeIdResolver", "JsonTypeInfo", "JsonTypeResolver");

  /** {@link JacksonHiding} answers for all but the description. */
  private static final Set<String> ON_COMPONENTS =
      Set.of(
          Jackson.IGNORE,
          Jackson.IGNORE_PROPERTIES,
          Jackson.INCLUDE_PROPERTIES,
          Jackson.PROPERTY_DESCRIPTION);

  private static final Set<String> ON_OTHER_MEMBERS =
      Set.of(Jackson.IGNORE, Jackson.PROPERTY_DESCRIPTION);

  private final Scope scope;

  JacksonWarnings(Scope scope) {
    this.scope = scope;
  }

  /** Looks at a validated type, and at those of its interfaces that have no validator to do so. */
  void checkType() {
    Site site = Sites.of(scope.owner);
    Jackson.withSupertypes(scope.owner)
        .filter(type -> type.equals(scope.owner) || !scope.world.hierarchy.isValidated(type))
        .forEach(type -> warn(Note.on(type, site), note -> isSoundOn(type, note)));
  }

  private boolean isSoundOn(TypeElement type, Note note) {
    return ON_TYPES.contains(note.name())
        || (!type.equals(scope.owner) && OF_JACKSONS_UNIONS.contains(note.simpleName()));
  }

  void checkComponent(ComponentSource component, Form form) {
    List<Note> notes = component.notes();
    warn(
        notes,
        note ->
            ON_COMPONENTS.contains(note.name())
                || (form == Form.OBJECT && isName(note))
                || (form == Form.BRAND && note.name().equals(Jackson.VALUE)));
    if (form == Form.OBJECT) {
      checkNames(notes);
    }
  }

  /** Looks at all of a record's members but its components. */
  void checkMembers(Members members, Form form, Predicate<ExecutableElement> hidesComponent) {
    Site site = Sites.of(scope.owner);
    if (form == Form.TUPLE) {
      Note.find(Jackson.on(scope.owner, site), Jackson.PROPERTY_ORDER).ifPresent(this::report);
    }
    for (ExecutableElement method : members.otherMethods()) {
      checkMethod(method, site.member(method), form, hidesComponent.test(method));
    }
    for (ExecutableElement method : members.otherInherited()) {
      Site where = site.member(method).shownAt(scope.owner);
      checkMethod(method, where, form, hidesComponent.test(method));
    }
    for (ExecutableElement each : ElementFilter.constructorsIn(scope.owner.getEnclosedElements())) {
      if (members.constructor().filter(each::equals).isPresent()) {
        warn(Note.on(each, site), note -> isCanonicalCreator(note, form));
      } else {
        checkMethod(each, site.shownAt(each), form, false);
      }
    }
  }

  private void checkMethod(ExecutableElement method, Site site, Form form, boolean hides) {
    boolean wraps = form == Form.BRAND && takesTheComponent(method);
    warn(
        Note.on(method, site),
        note ->
            ON_OTHER_MEMBERS.contains(note.name())
                || (hides && note.name().equals(Jackson.PROPERTY) && !note.states("value"))
                || (note.name().equals(Jackson.CREATOR)
                    && (isMode(note, "DISABLED") || (wraps && isCanonicalCreator(note, form)))));
    // Jackson takes a constructor whose parameters have names for a creator.
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      method.getParameters().forEach(each -> warn(Note.on(each, site), note -> false));
    }
  }

  private boolean takesTheComponent(ExecutableElement method) {
    return typesOf(method.getParameters()).equals(typesOf(scope.owner.getRecordComponents()));
  }

  private List<TypeName> typesOf(List<? extends Element> variables) {
    return variables.stream()
        .map(each -> TypeName.get(scope.world.types.erasure(each.asType())).box())
        .toList();
  }

  private static boolean isCanonicalCreator(Note note, Form form) {
    return note.name().equals(Jackson.CREATOR)
        && (isMode(note, "DEFAULT")
            || isMode(note, form == Form.BRAND ? "DELEGATING" : "PROPERTIES"));
  }

  private static boolean isMode(Note creator, String mode) {
    return creator.text("mode").equals(mode);
  }

  /** Looks at an enum, and shows its warnings where it is used. */
  void checkEnum(TypeElement type, Site use) {
    for (TypeElement each : Jackson.withSupertypes(type).toList()) {
      warn(Note.on(each, use), JacksonWarnings::leavesAnEnumAlone);
      for (Element member : each.getEnclosedElements()) {
        List<Note> notes = Note.on(member, use);
        if (member.getKind() == ElementKind.ENUM_CONSTANT) {
          warn(notes, note -> isName(note) || note.name().equals(Jackson.PROPERTY_DESCRIPTION));
          checkNames(notes);
          checkAttributes(Jackson.among(notes), "access");
        } else if (!(member instanceof TypeElement)) {
          warn(notes, note -> ON_OTHER_MEMBERS.contains(note.name()));
        }
      }
    }
  }

  private static boolean leavesAnEnumAlone(Note note) {
    return note.name().equals(Jackson.IGNORE_PROPERTIES)
        ? note.list("value", String.class).isEmpty()
        : Set.of(Jackson.CLASS_DESCRIPTION, Jackson.IGNORE_TYPE).contains(note.name());
  }

  private static boolean isName(Note note) {
    return note.name().equals(Jackson.PROPERTY) || note.name().equals(Jackson.ALIAS);
  }

  /**
   * Only the first name that is given directly counts. Stored text depends on that, so one inside a
   * bundle, or another one on the accessor, draws a warning.
   */
  private void checkNames(List<Note> notes) {
    List<Note> all = Jackson.among(notes);
    for (String name : List.of(Jackson.PROPERTY, Jackson.ALIAS)) {
      for (String attribute : List.of("value", "required")) {
        stating(all, name, attribute)
            .filter(note -> !isAsHonoured(note, attribute, notes))
            .findFirst()
            .ifPresent(note -> report(note, attribute));
      }
    }
    checkAttributes(all, "defaultValue", "isRequired", "namespace");
  }

  private static boolean isAsHonoured(Note note, String attribute, List<Note> notes) {
    return Note.find(notes, note.name())
        .filter(honoured -> honoured.value(attribute).equals(note.value(attribute)))
        .isPresent();
  }

  private void checkAttributes(List<Note> all, String... attributes) {
    for (String attribute : attributes) {
      stating(all, Jackson.PROPERTY, attribute)
          .findFirst()
          .ifPresent(note -> report(note, attribute));
    }
  }

  private static Stream<Note> stating(List<Note> all, String name, String attribute) {
    return all.stream()
        .filter(note -> note.name().equals(name) && note.differsFromDefault(attribute));
  }

  /** The order of keys is no part of the data. Of an annotation's copies, the first has a line. */
  private void warn(List<Note> notes, Predicate<Note> isSound) {
    List<String> seen = new ArrayList<>(List.of(Jackson.PROPERTY_ORDER));
    for (Note note : Jackson.among(notes)) {
      if (!seen.contains(note.name()) && !isSound.test(note)) {
        seen.add(note.name());
        report(note);
      }
    }
  }

  private void report(Note note) {
    scope.report(Catalogue.JACKSON_IGNORED, note.site(), note.shown());
  }

  private void report(Note note, String attribute) {
    scope.report(Catalogue.JACKSON_IGNORED, note.site(), note.shown() + "(" + attribute + ")");
  }
}
