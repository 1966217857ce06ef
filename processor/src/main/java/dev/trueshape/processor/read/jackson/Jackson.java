package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Finds Jackson's annotations, of version 2 or 3, where Jackson would. They are known by name. */
final class Jackson {
  private static final String ANNOTATIONS = "com.fasterxml.jackson.annotation.";

  static final String ALIAS = ANNOTATIONS + "JsonAlias";
  static final String ANY_GETTER = ANNOTATIONS + "JsonAnyGetter";
  static final String ANY_SETTER = ANNOTATIONS + "JsonAnySetter";
  static final String CLASS_DESCRIPTION = ANNOTATIONS + "JsonClassDescription";
  static final String CREATOR = ANNOTATIONS + "JsonCreator";
  static final String IGNORE = ANNOTATIONS + "JsonIgnore";
  static final String IGNORE_PROPERTIES = ANNOTATIONS + "JsonIgnoreProperties";
  static final String IGNORE_TYPE = ANNOTATIONS + "JsonIgnoreType";
  static final String INCLUDE_PROPERTIES = ANNOTATIONS + "JsonIncludeProperties";
  static final String PROPERTY = ANNOTATIONS + "JsonProperty";
  static final String PROPERTY_DESCRIPTION = ANNOTATIONS + "JsonPropertyDescription";
  static final String PROPERTY_ORDER = ANNOTATIONS + "JsonPropertyOrder";
  static final String VALUE = ANNOTATIONS + "JsonValue";

  private static final String BUNDLE = ANNOTATIONS + "JacksonAnnotationsInside";

  private Jackson() {}

  /** Returns Jackson's own among some annotations, and then those inside bundles. */
  static List<AnnotationUse> among(List<AnnotationUse> annotations) {
    List<AnnotationUse> found = new ArrayList<>();
    Set<String> opened = new HashSet<>();
    List<AnnotationUse> queue = new ArrayList<>(annotations);
    for (int i = 0; i < queue.size(); i++) {
      AnnotationUse annotation = queue.get(i);
      if (isJacksons(annotation) && !annotation.name().equals(BUNDLE)) {
        found.add(annotation);
      } else if (annotation.isResolved() && opened.add(annotation.name())) {
        List<AnnotationUse> inside = AnnotationUse.on(annotation.type(), annotation.site());
        AnnotationUse.find(inside, BUNDLE).ifPresent(marker -> queue.addAll(inside));
      }
    }
    return found;
  }

  /** Returns those on a type and on its supertypes. Of several of one kind, the first counts. */
  static List<AnnotationUse> on(TypeElement type, Site site) {
    return withSupertypes(type)
        .flatMap(each -> among(AnnotationUse.on(each, site)).stream())
        .toList();
  }

  /** Returns a type and its supertypes, nearest first. */
  static Stream<TypeElement> withSupertypes(TypeElement type) {
    Stream<TypeElement> above =
        Stream.concat(type.getInterfaces().stream(), Stream.of(type.getSuperclass()))
            .filter(parent -> parent.getKind() == TypeKind.DECLARED)
            .flatMap(parent -> withSupertypes(Mirrors.elementOf(parent)));
    return Stream.concat(Stream.of(type), above).distinct();
  }

  /** Returns the first annotation of a kind, unless that one is switched off by its value. */
  static Optional<AnnotationUse> enabled(List<AnnotationUse> annotations, String name) {
    return AnnotationUse.find(annotations, name).filter(annotation -> annotation.flag("value"));
  }

  private static boolean isJacksons(AnnotationUse annotation) {
    String name = annotation.name();
    return name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson.");
  }
}
