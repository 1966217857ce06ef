package dev.trueshape.processor.read.jackson;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.Mirrors;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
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
  static final String ENUM_DEFAULT = ANNOTATIONS + "JsonEnumDefaultValue";
  static final String FORMAT = ANNOTATIONS + "JsonFormat";
  static final String GETTER = ANNOTATIONS + "JsonGetter";
  static final String IGNORE = ANNOTATIONS + "JsonIgnore";
  static final String IGNORE_PROPERTIES = ANNOTATIONS + "JsonIgnoreProperties";
  static final String IGNORE_TYPE = ANNOTATIONS + "JsonIgnoreType";
  static final String INCLUDE = ANNOTATIONS + "JsonInclude";
  static final String INCLUDE_PROPERTIES = ANNOTATIONS + "JsonIncludeProperties";
  static final String PROPERTY = ANNOTATIONS + "JsonProperty";
  static final String PROPERTY_DESCRIPTION = ANNOTATIONS + "JsonPropertyDescription";
  static final String PROPERTY_ORDER = ANNOTATIONS + "JsonPropertyOrder";
  static final String SETTER = ANNOTATIONS + "JsonSetter";
  static final String SUB_TYPES = ANNOTATIONS + "JsonSubTypes";
  static final String TYPE_INFO = ANNOTATIONS + "JsonTypeInfo";
  static final String TYPE_NAME = ANNOTATIONS + "JsonTypeName";
  static final String UNWRAPPED = ANNOTATIONS + "JsonUnwrapped";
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
      if (owns(annotation.type()) && !annotation.name().equals(BUNDLE)) {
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

  /** Does the same for one that has the attribute {@code enabled}. */
  static Optional<AnnotationUse> active(List<AnnotationUse> annotations, String name) {
    return AnnotationUse.find(annotations, name).filter(annotation -> annotation.flag("enabled"));
  }

  /** Returns the {@code @JsonCreator} of a constructor or a method, unless that is switched off. */
  static Optional<AnnotationUse> creatorOn(Element member, Site site) {
    return AnnotationUse.find(among(AnnotationUse.on(member, site)), CREATOR)
        .filter(creator -> !creator.text("mode").equals("DISABLED"));
  }

  /** Returns one of our annotations, in the place of what the user wrote. */
  static AnnotationUse translate(
      Round round,
      Class<? extends Annotation> ours,
      Map<String, Object> values,
      String shown,
      Site site) {
    return AnnotationUse.translated(
        round.elements.getTypeElement(ours.getName()), values, shown, site);
  }

  /** Returns whether a class comes with Jackson. */
  static boolean owns(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson.");
  }
}
