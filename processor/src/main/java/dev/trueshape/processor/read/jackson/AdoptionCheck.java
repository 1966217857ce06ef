package dev.trueshape.processor.read.jackson;

import dev.trueshape.annotations.Brand;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;

/**
 * Reports Jackson's annotations that {@code jackson = true} does not honour. Each place lists those
 * that it does, so one that a later Jackson adds fails the build too.
 */
final class AdoptionCheck {
  private static final Set<String> ON_TYPES =
      Set.of(
          "JsonClassDescription",
          "JsonDeserialize",
          "JsonFormat",
          "JsonIgnoreProperties",
          "JsonIgnoreType",
          "JsonInclude",
          "JsonIncludeProperties",
          "JsonNaming",
          "JsonPropertyOrder",
          "JsonSubTypes",
          "JsonTypeInfo",
          "JsonTypeName");

  private static final Set<String> ON_PROPERTIES =
      Set.of(
          "JsonAlias",
          "JsonAnyGetter",
          "JsonAnySetter",
          "JsonFormat",
          "JsonGetter",
          "JsonIgnore",
          "JsonIgnoreProperties",
          "JsonInclude",
          "JsonIncludeProperties",
          "JsonProperty",
          "JsonPropertyDescription",
          "JsonSetter",
          "JsonUnwrapped",
          "JsonValue");

  private static final Set<String> INCLUSIONS =
      Set.of("ALWAYS", "NON_NULL", "NON_ABSENT", "NON_EMPTY", "USE_DEFAULTS");

  private final TypeContext context;
  private final Refusals refusals;
  private final Site site;

  AdoptionCheck(TypeContext context) {
    this.context = context;
    this.refusals = new Refusals(context);
    this.site = Sites.of(context.owner);
  }

  /** Looks at a type, and at those of its interfaces that do not answer for themselves. */
  void checkType() {
    Round round = context.round;
    List<AnnotationUse> annotations =
        Jackson.withSupertypes(context.owner)
            .filter(
                type ->
                    type.equals(context.owner)
                        || !round.hierarchy.isValidated(type)
                        || !round.settingsOf(type).jackson())
            .flatMap(type -> Jackson.among(AnnotationUse.on(type, site)).stream())
            .toList();
    refusals.allBut(annotations, ON_TYPES);
    new JacksonUnions(round, context.owner).check(refusals);
    for (AnnotationUse annotation : annotations) {
      switch (annotation.simpleName()) {
        case "JsonDeserialize" -> checkBuilder(annotation);
        case "JsonFormat" -> checkShape(annotation);
        case "JsonInclude" -> checkInclusion(annotation);
        case "JsonNaming" -> {
          if (JacksonNaming.of(annotation).isEmpty()) {
            refusals.refuse(annotation, "value");
          }
        }
        default -> {}
      }
    }
  }

  /** A builder that Lombok writes whole only hands its values to the constructor. */
  private void checkBuilder(AnnotationUse annotation) {
    if (annotation.attributes().stream()
        .anyMatch(name -> !name.equals("builder") && annotation.states(name))) {
      refusals.refuse(annotation);
    } else if (annotation.states("builder") && !hasPlainLombokBuilder()) {
      refusals.refuse(annotation, "builder");
    }
  }

  private boolean hasPlainLombokBuilder() {
    List<? extends Element> members = context.owner.getEnclosedElements();
    boolean hasOwnFields =
        ElementFilter.typesIn(members).stream()
            .filter(
                nested -> RecordMembers.nameOf(nested).endsWith("Builder") && !isGenerated(nested))
            .flatMap(builder -> ElementFilter.fieldsIn(builder.getEnclosedElements()).stream())
            .anyMatch(field -> !isGenerated(field));
    return has(context.owner, "lombok.Builder")
        && !hasOwnFields
        && members.stream().noneMatch(member -> has(member, "lombok.Singular"));
  }

  private boolean isGenerated(Element element) {
    return has(element, "lombok.Generated") || has(element, "java.lang.SuppressWarnings");
  }

  private boolean has(Element element, String annotation) {
    return AnnotationUse.find(AnnotationUse.on(element, site), annotation).isPresent();
  }

  private void checkShape(AnnotationUse format) {
    refusals.attributesBut(format, "shape");
    if (!Set.of("ANY", "ARRAY", "NATURAL", "OBJECT", "POJO").contains(format.text("shape"))) {
      refusals.refuse(format, "shape");
    }
  }

  private void checkInclusion(AnnotationUse inclusion) {
    refusals.attributesBut(inclusion, "value");
    if (!INCLUSIONS.contains(inclusion.text("value"))) {
      refusals.refuse(inclusion, "value");
    }
  }

  /** Looks at a component that is read or written, or at a derived property. */
  void checkProperty(ComponentSource property, Form form) {
    List<AnnotationUse> annotations = Jackson.among(property.annotations());
    refusals.allBut(annotations, ON_PROPERTIES);
    AnnotationUse.find(annotations, Jackson.INCLUDE).ifPresent(this::checkInclusion);
    AnnotationUse.find(annotations, Jackson.SETTER)
        .ifPresent(each -> refusals.attributesBut(each, "value"));
    AnnotationUse.find(annotations, Jackson.UNWRAPPED)
        .ifPresent(each -> refusals.attributesBut(each, "enabled"));
    Jackson.enabled(annotations, Jackson.VALUE)
        .filter(each -> form != Form.BRAND)
        .ifPresent(refusals::refuse);
    Stream.of(Jackson.UNWRAPPED, Jackson.ANY_GETTER, Jackson.ANY_SETTER)
        .flatMap(name -> Jackson.active(annotations, name).stream())
        .filter(each -> form != Form.OBJECT)
        .forEach(refusals::refuse);
    List<String> names = JacksonTranslator.namesIn(annotations);
    if (names.size() > 1) {
      refusals.refuse(
          property.site(),
          "several names for one property, " + String.join(" and ", names) + ",",
          "Keep the one that is written, and give the others to @JsonAlias");
    }
  }

  /** Looks at the constructors, and at the methods that are no properties. */
  void checkMembers(RecordMembers members, Getters getters, Optional<JacksonValue> value) {
    Optional<ExecutableElement> creator =
        value.isPresent() ? value.get().creator() : members.constructor();
    value.ifPresent(each -> each.check(context, refusals));
    for (ExecutableElement member :
        Stream.concat(
                ElementFilter.constructorsIn(context.owner.getEnclosedElements()).stream(),
                members.otherMethods().stream().filter(each -> !Getters.mayBeOne(each)))
            .toList()) {
      Site where =
          member.getKind() == ElementKind.METHOD
              ? site.member(member)
              : members.constructor().equals(Optional.of(member)) ? site : site.shownAt(member);
      refusals.allBut(
          Jackson.among(AnnotationUse.on(member, where)),
          Set.of("JsonCreator", "JsonIgnore", "JsonPropertyDescription"));
      boolean delegates = UnionHierarchy.has(context.owner, Brand.class) || value.isPresent();
      Jackson.creatorOn(member, where)
          .filter(
              each ->
                  !creator.equals(Optional.of(member))
                      || (!delegates && each.text("mode").equals("DELEGATING")))
          .ifPresent(refusals::refuse);
      // Jackson takes a constructor whose parameters have names for a creator.
      if (member.getKind() == ElementKind.CONSTRUCTOR
          && !members.constructor().equals(Optional.of(member))) {
        member.getParameters().stream()
            .flatMap(each -> Jackson.among(AnnotationUse.on(each, where)).stream())
            .findFirst()
            .ifPresent(
                each ->
                    refusals.refuse(
                        where,
                        "reading through this constructor",
                        "Move its logic to the canonical constructor"));
      }
    }
    for (Getters.Getter getter : getters.all()) {
      refusals.allBut(
          getter.annotations(),
          Jackson.enabled(getter.annotations(), Jackson.IGNORE).isPresent()
              ? namesOf(getter.annotations())
              : ON_PROPERTIES);
      Jackson.enabled(getter.annotations(), Jackson.VALUE)
          .filter(each -> value.isEmpty())
          .ifPresent(refusals::refuse);
    }
  }

  private static Set<String> namesOf(List<AnnotationUse> annotations) {
    return annotations.stream().map(AnnotationUse::simpleName).collect(Collectors.toSet());
  }
}
