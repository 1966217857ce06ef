package dev.trueshape.processor.read.context;

import dev.trueshape.annotations.Tag;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.read.element.AnnotationUse;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Notices another library's annotation where ours of the same name was evidently meant. */
public final class WrongImports {
  private WrongImports() {}

  /**
   * Returns the foreign annotation by which a record or a sealed interface seems to ask for a
   * validator. Beside another of Spring's, as on configuration properties, Spring's is meant.
   */
  static Optional<AnnotationUse> meantValidated(TypeElement type) {
    if (type.getKind() != ElementKind.RECORD && !UnionHierarchy.isSealedInterface(type)) {
      return Optional.empty();
    }
    List<AnnotationUse> springs =
        AnnotationUse.on(type).stream()
            .filter(annotation -> annotation.name().startsWith("org.springframework."))
            .toList();
    if (springs.isEmpty() && UnionHierarchy.isSealedInterface(type)) {
      return foreignTag(type)
          .filter(annotation -> !owner(annotation).isEmpty() && isPlainUnion(type));
    }
    return springs.size() == 1 ? foreign(springs, "Validated") : Optional.empty();
  }

  /** An API or a test has methods with annotations, and a union of data has none. */
  private static boolean isPlainUnion(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .allMatch(method -> method.getAnnotationMirrors().isEmpty());
  }

  private static Optional<AnnotationUse> foreignTag(TypeElement type) {
    return foreign(AnnotationUse.on(type), "Tag");
  }

  public static void check(TypeContext context) {
    TypeElement type = context.owner;
    List<AnnotationUse> annotations = AnnotationUse.on(type);
    boolean isVariant = !context.round.hierarchy.parents(type).isEmpty();
    if (!isVariant
        && !PackageSettings.covers(type)
        && annotations.stream().noneMatch(AnnotationUse::isOurs)) {
      meantValidated(type).ifPresent(annotation -> report(context, annotation));
    }
    if (!context.round.hierarchy.is(type, Tag.class)
        && (isVariant || UnionHierarchy.isSealedInterface(type))) {
      foreignTag(type).ifPresent(annotation -> report(context, annotation));
    }
  }

  private static Optional<AnnotationUse> foreign(
      List<AnnotationUse> annotations, String simpleName) {
    return annotations.stream()
        .filter(annotation -> annotation.simpleName().equals(simpleName) && !annotation.isOurs())
        .findFirst();
  }

  private static void report(TypeContext context, AnnotationUse annotation) {
    context.report(
        Catalogue.WRONG_IMPORT,
        annotation.site(),
        annotation.simpleName(),
        owner(annotation) + annotation.name());
  }

  private static String owner(AnnotationUse annotation) {
    String name = annotation.name();
    if (name.startsWith("org.springframework.")) {
      return "Spring's ";
    }
    return name.startsWith("io.swagger.")
        ? "Swagger's "
        : name.startsWith("org.junit.") ? "JUnit's " : "";
  }
}
