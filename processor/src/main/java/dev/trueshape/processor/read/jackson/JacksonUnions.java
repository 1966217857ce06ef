package dev.trueshape.processor.read.jackson;

import com.palantir.javapoet.ClassName;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Translates Jackson's polymorphism into {@code @Tag} and {@code @Untagged}. */
final class JacksonUnions {
  private static final String DEFAULT_KEY = "@type";

  private final Round round;
  private final TypeElement type;

  JacksonUnions(Round round, TypeElement type) {
    this.round = round;
    this.type = type;
  }

  /** Returns the annotation of ours, if any, that a validated type has by Jackson's word. */
  Optional<AnnotationUse> translate() {
    Optional<TypeElement> root = root();
    Optional<AnnotationUse> named =
        root.flatMap(JacksonUnions::infoOn).filter(JacksonUnions::isNamed);
    if (named.isEmpty()) {
      // Without type information Jackson writes a variant as it is, just as under deduction.
      boolean isBare =
          UnionHierarchy.isSealedInterface(type)
              && round.hierarchy.parents(type).isEmpty()
              && isJacksons(type)
              && round.hierarchy.variants(type, sub -> true).stream()
                  .noneMatch(each -> UnionHierarchy.has(each, Tag.class));
      return Optional.of(type)
          .filter(each -> isBare)
          .map(
              each ->
                  Jackson.translate(round, Untagged.class, Map.of(), "deduction", Sites.of(type)));
    }
    Map<String, Object> values = new TreeMap<>();
    if (root.get().equals(type)) {
      values.putAll(
          isWrapped(named.get()) ? Map.of("wrapped", true) : Map.of("key", keyOf(named.get())));
    }
    if (type.getKind() == ElementKind.RECORD) {
      values.putAll(
          Map.of(
              "value",
              namesOf(named.get()),
              "fallback",
              isDefault(),
              "implied",
              isDefault() && !isWrapped(named.get())));
    }
    return Optional.of(values)
        .filter(each -> !each.isEmpty())
        .map(
            each -> Jackson.translate(round, Tag.class, each, named.get().shown(), Sites.of(type)));
  }

  /** Returns whether the type is its union's {@code defaultImpl}. */
  boolean isDefault() {
    return root()
        .flatMap(JacksonUnions::infoOn)
        .filter(info -> type.equals(round.types.asElement(info.classValue("defaultImpl"))))
        .isPresent();
  }

  /**
   * Returns the outermost of the type and its unions that has type information for us to follow.
   */
  private Optional<TypeElement> root() {
    return lineOf(type)
        .filter(
            each ->
                isJacksons(each)
                    && infoOn(each).filter(info -> !info.text("use").equals("NONE")).isPresent())
        .reduce((nearer, further) -> further);
  }

  private Stream<TypeElement> lineOf(TypeElement start) {
    return Stream.concat(
        Stream.of(start), round.hierarchy.parents(start).stream().flatMap(this::lineOf));
  }

  /** Our own annotations come first. */
  private boolean isJacksons(TypeElement union) {
    return round.settingsOf(union).jackson()
        && !UnionHierarchy.has(union, Tag.class)
        && !UnionHierarchy.has(union, Untagged.class);
  }

  private static Optional<AnnotationUse> infoOn(TypeElement type) {
    return own(type, Jackson.TYPE_INFO);
  }

  private static Optional<AnnotationUse> own(TypeElement type, String name) {
    return AnnotationUse.find(Jackson.among(AnnotationUse.on(type)), name);
  }

  private static boolean isNamed(AnnotationUse info) {
    return Set.of("NAME", "SIMPLE_NAME").contains(info.text("use"));
  }

  private static boolean isWrapped(AnnotationUse info) {
    return info.text("include").equals("WRAPPER_OBJECT");
  }

  private static String keyOf(AnnotationUse info) {
    return info.text("property").isEmpty() ? DEFAULT_KEY : info.text("property");
  }

  /** A list of subtypes has the first word. Without any name, a nested class has its binary one. */
  private List<String> namesOf(AnnotationUse info) {
    List<String> listed =
        lineOf(type)
            .flatMap(union -> own(union, Jackson.SUB_TYPES).stream())
            .flatMap(list -> list.list("value", AnnotationUse.class).stream())
            .filter(entry -> type.equals(round.types.asElement(entry.classValue("value"))))
            .flatMap(
                entry ->
                    Stream.concat(
                        Stream.of(entry.text("name")),
                        entry.states("names")
                            ? entry.list("names", String.class).stream()
                            : Stream.empty()))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (!listed.isEmpty()) {
      return listed;
    }
    String usual =
        info.text("use").equals("NAME")
            ? String.join("$", ClassName.get(type).simpleNames())
            : RecordMembers.nameOf(type);
    return List.of(
        own(type, Jackson.TYPE_NAME)
            .map(name -> name.text("value"))
            .filter(name -> !name.isEmpty())
            .orElse(usual));
  }

  /**
   * Reports what is not honoured in the type's own information, and in that of other supertypes.
   */
  void check(Refusals refusals) {
    Jackson.withSupertypes(type)
        .filter(each -> !round.hierarchy.isValidated(each))
        .flatMap(
            each ->
                AnnotationUse.find(
                    Jackson.among(AnnotationUse.on(each, Sites.of(type))), Jackson.TYPE_INFO)
                    .stream())
        .filter(info -> !info.text("use").equals("NONE"))
        .forEach(refusals::refuse);
    infoOn(type).filter(info -> isJacksons(type)).ifPresent(info -> check(info, refusals));
  }

  private void check(AnnotationUse info, Refusals refusals) {
    Optional<AnnotationUse> above =
        root().filter(root -> !root.equals(type)).flatMap(JacksonUnions::infoOn);
    if (above.isPresent() || info.text("use").equals("NONE")) {
      above
          .filter(other -> !other.values().toString().equals(info.values().toString()))
          .ifPresent(other -> refusals.refuse(info));
      return;
    }
    refusals.attributesBut(info, "use", "include", "property", "defaultImpl", "visible");
    if (!isNamed(info) && !info.text("use").equals("DEDUCTION")) {
      refusals.refuse(info, "use");
    } else if (isNamed(info)
        && !Set.of("PROPERTY", "EXISTING_PROPERTY", "WRAPPER_OBJECT")
            .contains(info.text("include"))) {
      refusals.refuse(info, "include");
    }
    Element fallback = round.types.asElement(info.classValue("defaultImpl"));
    if (info.differsFromDefault("defaultImpl")
        && !type.equals(fallback)
        && !round.hierarchy.variants(type, sub -> true).contains(fallback)) {
      refusals.refuse(info, "defaultImpl");
    }
  }

  /** Reports a record that has its tag among its properties otherwise than Jackson would. */
  void checkTagAmong(List<Component> components, Refusals refusals) {
    Optional<AnnotationUse> info =
        root().flatMap(JacksonUnions::infoOn).filter(each -> isNamed(each) && !isWrapped(each));
    if (info.isEmpty()) {
      return;
    }
    String key = keyOf(info.get());
    Optional<Component> receiver =
        components.stream()
            .filter(each -> each.hasKey() && each.names().main().equals(key))
            .findFirst();
    Optional<Component> rest =
        components.stream().filter(each -> each.rest() && !each.isDerived()).findFirst();
    if (receiver.isEmpty() && info.get().text("include").equals("EXISTING_PROPERTY")) {
      refusals.refuse(
          Sites.of(type),
          "EXISTING_PROPERTY without a property \"" + key + "\"",
          "Add that property, or use include = PROPERTY");
    } else if (receiver.filter(each -> !each.isDerived()).isPresent()
        && !info.get().flag("visible")) {
      refusals.refuse(
          receiver.get().site(),
          "keeping of the tag from this component",
          "Set visible = true in @JsonTypeInfo");
    } else if (receiver.isEmpty() && rest.isPresent() && info.get().flag("visible")) {
      refusals.refuse(
          rest.get().site(),
          "visible tag among the other keys",
          "Give the record a component for \"" + key + "\"");
    }
  }
}
