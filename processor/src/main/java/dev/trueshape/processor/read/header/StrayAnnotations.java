package dev.trueshape.processor.read.header;

import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Unvalidated;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.context.PackageSettings;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.processor.read.element.UnresolvedException;
import dev.trueshape.processor.read.shape.EnumAnnotations;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
public final class StrayAnnotations {
  public static final String NOT_AN_ACCESSOR = "on a method that is not a component's accessor";

  private final Round round;
  private final Diagnostics diagnostics;

  public StrayAnnotations(Round round, Diagnostics diagnostics) {
    this.round = round;
    this.diagnostics = diagnostics;
  }

  /** Looks through a type and its members, but not into its nested types. */
  public void check(TypeElement type) {
    boolean validated = round.hierarchy.isValidated(type);
    if (validated && HeaderReader.wrongKind(type).isPresent()) {
      return; // That is error enough.
    }
    Site site = Sites.of(type);
    // An annotation may be composed of ours.
    if (!validated && type.getKind() != ElementKind.ANNOTATION_TYPE) {
      report(
          AnnotationUse.on(type).stream()
              .filter(
                  each ->
                      !UnionHierarchy.isNamingOfEnum(type, each)
                          && !(each.is(Unvalidated.class) && PackageSettings.couldCover(type)))
              .toList(),
          "on a type as a whole");
    }
    if (type.getKind() == ElementKind.ENUM) {
      checkEnum(type);
    }
    Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .forEach(parent -> report(TypeUse.of(parent, site).allAnnotations(), "in a supertype"));
    Set<String> components = new HashSet<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      components.add(RecordMembers.nameOf(component));
      if (!validated) {
        checkUnvalidated(component, site.member(fieldOf(component, type)));
      }
    }
    for (Element member : type.getEnclosedElements()) {
      boolean namesake = components.contains(RecordMembers.nameOf(member));
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        checkConstant(AnnotationUse.on(member, site.member(member)));
      } else if (member.getKind() == ElementKind.FIELD && !namesake) {
        report(
            withoutCopies(annotationsWithin(member, member.asType(), site.member(member)), member),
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
    List<AnnotationUse> annotations = annotationsWithin(component, component.asType(), site);
    ExecutableElement accessor = component.getAccessor();
    if (accessor != null) {
      annotations.addAll(annotationsWithin(accessor, accessor.getReturnType(), site));
    }
    report(annotations, "in a record that is not @Validated");
  }

  /** An enum that no record holds may still be given to {@code Validators.forType}. */
  private void checkEnum(TypeElement type) {
    try {
      new EnumAnnotations(type, Optional.empty()).check(diagnostics);
    } catch (UnresolvedException e) {
      diagnostics.add(Catalogue.UNRESOLVED, Sites.of(type));
    }
  }

  private void checkConstant(List<AnnotationUse> annotations) {
    for (String attribute : List.of("required", "read", "write", "nullIsAbsent", "blankIsAbsent")) {
      AnnotationUse.find(annotations, Key.class)
          .filter(key -> key.states(attribute))
          .ifPresent(
              key ->
                  diagnostics.add(
                      Catalogue.NO_EFFECT,
                      key.site(),
                      "@Key(" + attribute + ")",
                      "on an enum constant"));
    }
  }

  private void checkMethod(ExecutableElement method, Site owner, boolean mayBeRule) {
    Site site =
        method.getKind() == ElementKind.METHOD ? owner.member(method) : owner.shownAt(method);
    List<AnnotationUse> annotations = annotationsWithin(method, method.getReturnType(), site);
    method
        .getParameters()
        .forEach(each -> annotations.addAll(annotationsWithin(each, each.asType(), site)));
    if (!mayBeRule) {
      report(
          AnnotationUse.find(annotations, Check.class).stream().toList(),
          "outside a validated record");
    }
    annotations.removeIf(annotation -> annotation.is(Check.class));
    if (mayBeAccessor(method)) {
      Set<String> declared = identities(AnnotationUse.on(method, site));
      annotations.removeIf(annotation -> declared.contains(annotation.identity()));
    }
    report(withoutCopies(annotations, method), NOT_AN_ACCESSOR);
  }

  /** Returns whether a method is an interface's, and a component could implement it. */
  private static boolean mayBeAccessor(ExecutableElement method) {
    return Mirrors.enclosing(method).getKind() == ElementKind.INTERFACE
        && method.getParameters().isEmpty()
        && method.getModifiers().contains(Modifier.PUBLIC)
        && !method.getModifiers().contains(Modifier.STATIC);
  }

  /**
   * Drops the annotations that a component of the validated record around a member has too. Lombok
   * copies them to its builder and its withers, and they are checked where they came from.
   */
  private List<AnnotationUse> withoutCopies(List<AnnotationUse> annotations, Element member) {
    Element holder = Mirrors.enclosing(member);
    boolean inBuilder = holder.getKind() == ElementKind.CLASS;
    if (annotations.stream().noneMatch(AnnotationUse::isOurs)
        || !((inBuilder ? Mirrors.enclosing(holder) : holder) instanceof TypeElement record)
        || !round.hierarchy.isValidated(record)) {
      return annotations;
    }
    Set<String> copied = new HashSet<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      if (inBuilder || takes(member, component)) {
        Element field = fieldOf(component, record);
        copied.addAll(identities(annotationsWithin(field, field.asType(), Sites.of(record))));
        copied.addAll(identities(AnnotationUse.on(component, Sites.of(record))));
      }
    }
    return annotations.stream()
        .filter(annotation -> !copied.contains(annotation.identity()))
        .toList();
  }

  private static boolean takes(Element member, RecordComponentElement component) {
    return member instanceof ExecutableElement method
        && method.getParameters().stream()
            .map(RecordMembers::nameOf)
            .anyMatch(RecordMembers.nameOf(component)::equals);
  }

  private static Set<String> identities(List<AnnotationUse> annotations) {
    return annotations.stream()
        .filter(AnnotationUse::isOurs)
        .map(AnnotationUse::identity)
        .collect(Collectors.toSet());
  }

  private static boolean isCanonicalConstructor(ExecutableElement method, TypeElement type) {
    return method.getKind() == ElementKind.CONSTRUCTOR
        && type.getKind() == ElementKind.RECORD
        && method.getParameters().stream()
            .map(RecordMembers::nameOf)
            .toList()
            .equals(type.getRecordComponents().stream().map(RecordMembers::nameOf).toList());
  }

  private static List<AnnotationUse> annotationsWithin(
      Element element, TypeMirror type, Site site) {
    List<AnnotationUse> annotations = AnnotationUse.on(element, site);
    annotations.addAll(TypeUse.of(type, site).allAnnotations());
    return annotations;
  }

  private void report(List<AnnotationUse> annotations, String where) {
    annotations.stream()
        .filter(AnnotationUse::isOurs)
        .forEach(
            annotation ->
                diagnostics.add(Catalogue.NO_EFFECT, annotation.site(), annotation.shown(), where));
  }
}
