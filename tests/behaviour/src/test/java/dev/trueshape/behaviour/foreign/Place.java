package dev.trueshape.behaviour.foreign;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;

/** Somewhere that an annotation can stand, as a source in which {@code %1$s} is the annotation. */
enum Place {
  RECORD(ElementType.TYPE, "%1$s @Validated(nullableByDefault = true) record Probe(%2$s name) {}"),
  TUPLE(ElementType.TYPE, "%1$s @Tuple record Probe(%2$s name) {}"),
  UNION(
      ElementType.TYPE,
      "%1$s @Validated sealed interface Probe { record Only(%2$s name) implements Probe {} }"),
  INTERFACE(
      ElementType.TYPE, "%1$s interface Face {} " + record("%2$s name", "implements Face", "")),
  COMPONENT(ElementType.FIELD, record("%1$s %2$s name", "", "")),
  POSITION(
      ElementType.FIELD,
      "@Tuple @Validated(nullableByDefault = true) record Probe(%1$s %2$s name) {}"),
  BRAND(ElementType.FIELD, "@Brand record Probe(%1$s @Nullable %2$s name) {}"),
  TYPE_ARGUMENT(ElementType.TYPE_USE, record("java.util.List<%1$s %2$s> name", "", "")),
  ACCESSOR(ElementType.METHOD, member("%1$s public %2$s name() { return name; }")),
  INTERFACE_ACCESSOR(
      ElementType.METHOD,
      "interface Face { %1$s %2$s name(); } " + record("%2$s name", "implements Face", "")),
  PARAMETER(ElementType.PARAMETER, member("Probe(%1$s %2$s name) { this.name = name; }")),
  CONSTRUCTOR(ElementType.CONSTRUCTOR, member("%1$s Probe {}")),
  OTHER_CONSTRUCTOR(ElementType.CONSTRUCTOR, member("%1$s Probe() { this(null); }")),
  OTHER_PARAMETER(ElementType.PARAMETER, member("Probe(%1$s %2$s name, int more) { this(name); }")),
  FACTORY(
      ElementType.METHOD, member("%1$s static Probe of(%2$s name) { return new Probe(name); }")),
  GETTER(ElementType.METHOD, member("%1$s public %2$s getOther() { return name; }")),
  INTERFACE_GETTER(
      ElementType.METHOD,
      "interface Face { %1$s default %2$s getOther() { return null; } } "
          + record("%2$s name", "implements Face", "")),

  /** Inside an annotation of the user's own, which is a bundle to Jackson. */
  COMPOSED(
      ElementType.ANNOTATION_TYPE,
      "@com.fasterxml.jackson.annotation.JacksonAnnotationsInside %1$s @interface Own {} "
          + record("@Own %2$s name", "", "")),
  ENUM(ElementType.TYPE, "%1$s enum Level { LOW } " + record("Level level", "", "")),
  CONSTANT(ElementType.FIELD, "enum Level { %1$s LOW } " + record("Level level", "", "")),
  ENUM_INTERFACE_GETTER(
      ElementType.METHOD,
      "interface Face { %1$s default %2$s code() { return null; } } enum Level implements Face { LOW } "
          + record("Level level", "", ""));

  private final ElementType target;
  private final String source;

  Place(ElementType target, String source) {
    this.target = target;
    this.source = source;
  }

  private static String record(String component, String supertypes, String member) {
    return "@Validated(nullableByDefault = true, unknownKeys = UnknownKeys.REJECT) record Probe("
        + component
        + ") "
        + supertypes
        + " { "
        + member
        + " }";
  }

  private static String member(String member) {
    return record("%2$s name", "", member);
  }

  boolean allows(Class<?> annotation) {
    return List.of(annotation.getAnnotation(Target.class).value()).contains(target);
  }

  String source(String annotation, String componentType) {
    return source.formatted(annotation, componentType);
  }
}
