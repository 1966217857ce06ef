package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.read.context.ForeignAnnotations.Hiding;
import dev.trueshape.processor.read.context.KeyNames;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Works out what Jackson's annotations hide of one record. */
final class JacksonHiding {
  private final Site site;
  private final List<AnnotationUse> onType;
  private final List<ExecutableElement> getters;

  JacksonHiding(TypeContext context, RecordMembers members) {
    this.site = Sites.of(context.owner);
    this.onType = Jackson.on(context.owner, site);
    this.getters =
        Stream.concat(members.otherMethods().stream(), members.otherInherited().stream())
            .filter(method -> method.getParameters().isEmpty())
            .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
            .toList();
  }

  /** Returns the annotations that hide a component by standing on it, its getters or its type. */
  List<Hiding> on(ComponentSource component) {
    List<AnnotationUse> own = Jackson.among(component.annotations());
    List<Hiding> causes = new ArrayList<>();
    // Beside these two, @JsonIgnore hides only the name of a map whose entries are in the data.
    if (AnnotationUse.find(own, Jackson.ANY_GETTER)
        .or(() -> AnnotationUse.find(own, Jackson.ANY_SETTER))
        .isEmpty()) {
      ignore(own).ifPresent(causes::add);
    }
    access(own).ifPresent(causes::add);
    ignoredType(component.type().type(), component.site()).ifPresent(causes::add);
    for (ExecutableElement getter : getters) {
      if (isGetterOf(getter, component.name())) {
        List<AnnotationUse> annotations = Jackson.among(AnnotationUse.on(getter, component.site()));
        access(annotations).ifPresent(causes::add);
        // A component that is declared a property keeps its place, and only the getter is ignored.
        if (AnnotationUse.find(own, Jackson.PROPERTY).isEmpty()) {
          ignore(annotations).ifPresent(causes::add);
        }
      }
    }
    return causes;
  }

  /** Returns the record's lists of names that hide a component. Either of its names counts. */
  List<Hiding> byName(String javaName, String key) {
    List<Hiding> causes = new ArrayList<>();
    AnnotationUse.find(onType, Jackson.IGNORE_PROPERTIES)
        .filter(list -> lists(list, javaName) || lists(list, key))
        .ifPresent(list -> causes.add(new Hiding(list, allowedBy(list))));
    AnnotationUse.find(onType, Jackson.INCLUDE_PROPERTIES)
        .filter(list -> !lists(list, javaName) && !lists(list, key))
        .ifPresent(list -> causes.add(new Hiding(list, Access.HIDDEN)));
    causes.removeIf(cause -> cause.access().equals(Access.OPEN));
    return causes;
  }

  /** Returns the names that the record ignores, and that are no component's. */
  Map<String, Access> otherNames(List<Component> components, UnaryOperator<String> naming) {
    Map<String, Access> names = new TreeMap<>();
    AnnotationUse.find(onType, Jackson.IGNORE_PROPERTIES)
        .ifPresent(list -> namesIn(list).forEach(name -> names.put(name, allowedBy(list))));
    for (ExecutableElement getter : getters) {
      if (ignore(Jackson.among(AnnotationUse.on(getter, site))).isPresent()) {
        names.put(naming.apply(KeyNames.propertyOf(RecordMembers.nameOf(getter))), Access.HIDDEN);
      }
    }
    components.forEach(component -> component.names().all().forEach(names::remove));
    names.values().removeIf(Access.OPEN::equals);
    return names;
  }

  /** Returns whether a method stands for one of some components, and limits its access. */
  boolean limitsOneOf(List<Component> components, ExecutableElement method) {
    return access(Jackson.among(AnnotationUse.on(method, site))).isPresent()
        && components.stream().anyMatch(component -> isGetterOf(method, component.name()));
  }

  /** Returns the record's annotation of a kind, which may be one of its interfaces'. */
  Optional<AnnotationUse> onType(String name) {
    return AnnotationUse.find(onType, name);
  }

  static Optional<Hiding> ignoredType(TypeMirror type, Site use) {
    return type.getKind() == TypeKind.DECLARED
        ? Jackson.enabled(Jackson.on(Mirrors.elementOf(type), use), Jackson.IGNORE_TYPE)
            .map(annotation -> new Hiding(annotation, Access.HIDDEN))
        : Optional.empty();
  }

  /** Returns those of some annotations that may hide something. */
  static Stream<AnnotationUse> among(List<AnnotationUse> annotations) {
    Set<String> names =
        Set.of(
            Jackson.IGNORE,
            Jackson.PROPERTY,
            Jackson.IGNORE_PROPERTIES,
            Jackson.INCLUDE_PROPERTIES);
    return Jackson.among(annotations).stream()
        .filter(annotation -> names.contains(annotation.name()));
  }

  static List<String> namesIn(AnnotationUse list) {
    return list.list("value", String.class);
  }

  private static Optional<Hiding> ignore(List<AnnotationUse> annotations) {
    return Jackson.enabled(annotations, Jackson.IGNORE)
        .map(annotation -> new Hiding(annotation, Access.HIDDEN));
  }

  private static Optional<Hiding> access(List<AnnotationUse> annotations) {
    return annotations.stream()
        .filter(
            annotation ->
                annotation.name().equals(Jackson.PROPERTY)
                    && annotation.differsFromDefault("access"))
        .findFirst()
        .filter(annotation -> !annotation.text("access").equals("READ_WRITE"))
        .map(
            annotation -> {
              boolean read = annotation.text("access").equals("WRITE_ONLY");
              return new Hiding(annotation, new Access(read, !read));
            });
  }

  private static Access allowedBy(AnnotationUse list) {
    return new Access(list.flag("allowSetters"), list.flag("allowGetters"));
  }

  /** Under a naming strategy, the list has names as Jackson respells them, and we do not. */
  private boolean lists(AnnotationUse list, String name) {
    boolean respelled =
        onType.stream().anyMatch(annotation -> annotation.simpleName().equals("JsonNaming"));
    return namesIn(list).stream()
        .anyMatch(each -> respelled ? lettersOf(each).equals(lettersOf(name)) : each.equals(name));
  }

  private static String lettersOf(String name) {
    return name.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  private static boolean isGetterOf(ExecutableElement method, String component) {
    String name = RecordMembers.nameOf(method);
    return Stream.of("get", "is").anyMatch(prefix -> name.equalsIgnoreCase(prefix + component));
  }
}
