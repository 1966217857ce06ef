package dev.trueshape.processor.read.context;

import dev.trueshape.annotations.Unvalidated;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import dev.trueshape.processor.read.element.Sites;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** What {@code @Validated} on a package says of the types in it. */
public final class PackageSettings {
  private PackageSettings() {}

  /** Returns the annotation on a type's package. */
  static Optional<AnnotationUse> of(TypeElement type) {
    Element around = type;
    while (around.getKind() != ElementKind.PACKAGE) {
      around = Mirrors.enclosing(around);
    }
    // A package that has no source here has no line to show.
    return AnnotationUse.find(
        AnnotationUse.on(around, new Site(type, around.toString())), Validated.class);
  }

  /** Returns whether a type's package asks for its validator. */
  static boolean covers(TypeElement type) {
    return couldCover(type)
        && !isPrivate(type)
        && !UnionHierarchy.has(type, Unvalidated.class)
        && of(type).isPresent();
  }

  /** Returns whether a type is of a kind that a package validates. */
  public static boolean couldCover(TypeElement type) {
    return type.getKind() == ElementKind.RECORD || UnionHierarchy.isSealedInterface(type);
  }

  private static boolean isPrivate(Element type) {
    return type instanceof TypeElement
        && (type.getModifiers().contains(Modifier.PRIVATE) || isPrivate(Mirrors.enclosing(type)));
  }

  /** Reports what a package cannot say. */
  public static void check(PackageElement subject, Diagnostics diagnostics) {
    Site site = new Site(subject, subject.getQualifiedName().toString());
    AnnotationUse.find(AnnotationUse.on(subject, site), Validated.class)
        .filter(annotation -> annotation.states("className"))
        .ifPresent(
            annotation -> diagnostics.add(Catalogue.NO_EFFECT, site, "className", "on a package"));
  }

  /** Reports a type that is validated though it asks to be left out. */
  public static void checkLeftOut(TypeContext context) {
    if (UnionHierarchy.has(context.owner, Unvalidated.class)) {
      String cause =
          context.round.hierarchy.parents(context.owner).stream()
              .findFirst()
              .map(union -> "being a variant of " + Sites.of(union).label())
              .orElse("asking for a validator");
      context.report(Catalogue.CONFLICTING_FORMS, Sites.of(context.owner), "@Unvalidated", cause);
    }
  }
}
