package dev.trueshape.processor.read;

import dev.trueshape.annotations.Naming;
import dev.trueshape.processor.model.Access;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.problem.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Works out what Jackson's annotations hide of one record. */
final class JacksonHiding {
  /** An annotation, and what it leaves of a component. */
  record Cause(Note note, Access access) {}

  private final Site site;
  private final List<Note> onType;
  private final List<ExecutableElement> getters;

  JacksonHiding(Scope scope, Members members) {
    this.site = Sites.of(scope.owner);
    this.onType = Jackson.on(scope.owner, site);
    this.getters =
        Stream.concat(members.otherMethods().stream(), members.otherInherited().stream())
            .filter(method -> method.getParameters().isEmpty())
            .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
            .toList();
  }

  /** Returns the annotations that hide a component by standing on it, its getters or its type. */
  List<Cause> on(ComponentSource component) {
    List<Note> own = Jackson.among(component.notes());
    List<Cause> causes = new ArrayList<>();
    // Beside these two, @JsonIgnore hides only the name of a map whose entries are in the data.
    if (Note.find(own, Jackson.ANY_GETTER).or(() -> Note.find(own, Jackson.ANY_SETTER)).isEmpty()) {
      ignore(own).ifPresent(causes::add);
    }
    access(own).ifPresent(causes::add);
    ignoredType(component.type().type(), component.site()).ifPresent(causes::add);
    for (ExecutableElement getter : getters) {
      if (isGetterOf(getter, component.name())) {
        List<Note> notes = Jackson.among(Note.on(getter, component.site()));
        access(notes).ifPresent(causes::add);
        // A component that is declared a property keeps its place, and only the getter is ignored.
        if (Note.find(own, Jackson.PROPERTY).isEmpty()) {
          ignore(notes).ifPresent(causes::add);
        }
      }
    }
    return causes;
  }

  /** Returns the record's lists of names that hide a component. Either of its names counts. */
  List<Cause> byName(String javaName, String key) {
    List<Cause> causes = new ArrayList<>();
    Note.find(onType, Jackson.IGNORE_PROPERTIES)
        .filter(list -> lists(list, javaName) || lists(list, key))
        .ifPresent(list -> causes.add(new Cause(list, allowedBy(list))));
    Note.find(onType, Jackson.INCLUDE_PROPERTIES)
        .filter(list -> !lists(list, javaName) && !lists(list, key))
        .ifPresent(list -> causes.add(new Cause(list, Access.HIDDEN)));
    causes.removeIf(cause -> cause.access().equals(Access.OPEN));
    return causes;
  }

  /** Returns the names that the record ignores, and that are no component's. */
  Map<String, Access> otherNames(List<Component> components, Naming naming) {
    Map<String, Access> names = new TreeMap<>();
    Note.find(onType, Jackson.IGNORE_PROPERTIES)
        .ifPresent(list -> namesIn(list).forEach(name -> names.put(name, allowedBy(list))));
    for (ExecutableElement getter : getters) {
      if (ignore(Jackson.among(Note.on(getter, site))).isPresent()) {
        names.put(
            KeyNames.spell(KeyNames.propertyOf(Members.nameOf(getter)), naming), Access.HIDDEN);
      }
    }
    components.forEach(component -> component.names().all().forEach(names::remove));
    names.values().removeIf(Access.OPEN::equals);
    return names;
  }

  /** Returns whether a method stands for one of some components, and limits its access. */
  boolean limitsOneOf(List<Component> components, ExecutableElement method) {
    return access(Jackson.among(Note.on(method, site))).isPresent()
        && components.stream().anyMatch(component -> isGetterOf(method, component.name()));
  }

  /** Returns the record's annotation of a kind, which may be one of its interfaces'. */
  Optional<Note> onType(String name) {
    return Note.find(onType, name);
  }

  static Optional<Cause> ignoredType(TypeMirror type, Site use) {
    return type.getKind() == TypeKind.DECLARED
        ? Jackson.enabled(Jackson.on(World.elementOf(type), use), Jackson.IGNORE_TYPE)
            .map(note -> new Cause(note, Access.HIDDEN))
        : Optional.empty();
  }

  /** Returns those of some annotations that may hide something. */
  static Stream<Note> among(List<Note> notes) {
    Set<String> names =
        Set.of(
            Jackson.IGNORE,
            Jackson.PROPERTY,
            Jackson.IGNORE_PROPERTIES,
            Jackson.INCLUDE_PROPERTIES);
    return Jackson.among(notes).stream().filter(note -> names.contains(note.name()));
  }

  static List<String> namesIn(Note list) {
    return list.list("value", String.class);
  }

  private static Optional<Cause> ignore(List<Note> notes) {
    return Jackson.enabled(notes, Jackson.IGNORE).map(note -> new Cause(note, Access.HIDDEN));
  }

  private static Optional<Cause> access(List<Note> notes) {
    return notes.stream()
        .filter(note -> note.name().equals(Jackson.PROPERTY) && note.differsFromDefault("access"))
        .findFirst()
        .filter(note -> !note.text("access").equals("READ_WRITE"))
        .map(
            note -> {
              boolean read = note.text("access").equals("WRITE_ONLY");
              return new Cause(note, new Access(read, !read));
            });
  }

  private static Access allowedBy(Note list) {
    return new Access(list.flag("allowSetters"), list.flag("allowGetters"));
  }

  /** Under a naming strategy, the list has names as Jackson respells them, and we do not. */
  private boolean lists(Note list, String name) {
    boolean respelled = onType.stream().anyMatch(note -> note.simpleName().equals("JsonNaming"));
    return namesIn(list).stream()
        .anyMatch(each -> respelled ? lettersOf(each).equals(lettersOf(name)) : each.equals(name));
  }

  private static String lettersOf(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  private static boolean isGetterOf(ExecutableElement method, String component) {
    String name = Members.nameOf(method);
    return Stream.of("get", "is").anyMatch(prefix -> name.equalsIgnoreCase(prefix + component));
  }
}
