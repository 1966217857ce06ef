package dev.trueshape.processor.read.context;

import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Sites;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;

/**
 * The attributes of {@code @Validated} that a type has from its unions, or else from its package,
 * unless it states them.
 */
public record ValidatedSettings(
    boolean rejectsUnknown,
    Naming naming,
    boolean nullableByDefault,
    boolean nullIsAbsent,
    boolean jackson) {
  private static final Map<String, Object> DEFAULTS =
      new TreeMap<>(
          Map.of(
              "unknownKeys",
              UnknownKeys.IGNORE.name(),
              "naming",
              Naming.AS_WRITTEN.name(),
              "nullableByDefault",
              false,
              "nullIsAbsent",
              false,
              "jackson",
              false));

  static ValidatedSettings of(TypeElement type, UnionHierarchy hierarchy) {
    return new ValidatedSettings(
        value(type, "unknownKeys", hierarchy).equals(UnknownKeys.REJECT.name()),
        Naming.valueOf((String) value(type, "naming", hierarchy)),
        (Boolean) value(type, "nullableByDefault", hierarchy),
        (Boolean) value(type, "nullIsAbsent", hierarchy),
        (Boolean) value(type, "jackson", hierarchy));
  }

  /** Reports each setting that two of a type's unions state differently, and it does not settle. */
  public static void checkAgreement(TypeContext context) {
    for (String attribute : DEFAULTS.keySet()) {
      List<AnnotationUse> sources = sources(context.owner, attribute, context.round.hierarchy);
      for (AnnotationUse other : sources) {
        AnnotationUse first = sources.get(0);
        if (!other.value(attribute).equals(first.value(attribute))) {
          context.report(
              Catalogue.CONFLICTING_UNIONS,
              Sites.of(context.owner),
              first.site().label(),
              other.site().label(),
              attribute);
        }
      }
    }
  }

  private static Object value(TypeElement type, String attribute, UnionHierarchy hierarchy) {
    List<AnnotationUse> sources = sources(type, attribute, hierarchy);
    return sources.isEmpty()
        ? Objects.requireNonNull(DEFAULTS.get(attribute))
        : sources.get(0).value(attribute);
  }

  /** Returns the nearest annotations, along each line of unions, that state an attribute. */
  private static List<AnnotationUse> sources(
      TypeElement type, String attribute, UnionHierarchy hierarchy) {
    Optional<AnnotationUse> own =
        AnnotationUse.find(AnnotationUse.on(type), Validated.class)
            .filter(annotation -> annotation.states(attribute));
    List<AnnotationUse> nearest =
        own.map(List::of)
            .orElseGet(
                () ->
                    hierarchy.parents(type).stream()
                        .flatMap(parent -> sources(parent, attribute, hierarchy).stream())
                        .toList());
    return nearest.isEmpty()
        ? PackageSettings.of(type).filter(annotation -> annotation.states(attribute)).stream()
            .toList()
        : nearest;
  }

  /** Returns whether a type states an attribute itself. */
  public static boolean isStatedBy(TypeElement type, String attribute) {
    return AnnotationUse.find(AnnotationUse.on(type), Validated.class)
        .filter(annotation -> annotation.states(attribute))
        .isPresent();
  }
}
