package dev.trueshape.processor.read.jackson;

import static java.util.Map.entry;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reports what {@code jackson = true} does not honour, each with our way to say it. */
final class Refusals {
  private static final String OWN_RECORD = "Declare a record with the shape that the data has";
  private static final String USING = "Name a validator for the value with @Using";
  private static final String LEAVE_OUT =
      "Remove it, or leave the type to Jackson with @Unvalidated";

  /** By what is refused: an annotation and one of its attributes, or else the annotation. */
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          entry("@EnumNaming", "Put @Validated(naming = ...) on the enum"),
          entry(
              "@JacksonInject",
              "Make the component @Key(read = false), and set it once the record is read"),
          entry("@JsonAnySetter", "Put it on a Map<String, V> component, or use @Rest there"),
          entry("@JsonApplyView", OWN_RECORD),
          entry("@JsonBackReference", "Hide the component with @JsonIgnore"),
          entry(
              "@JsonCreator",
              "Move its logic to the canonical constructor, or give a record of one component a @JsonValue"),
          entry("@JsonDeserialize", USING),
          entry(
              "@JsonDeserialize(builder)",
              "Give each component that the builder fills in a @Default, and remove the annotation"),
          entry("@JsonFilter", OWN_RECORD),
          entry("@JsonFormat", USING),
          entry("@JsonFormat(lenient)", "Remove it, as a pattern is always read strictly"),
          entry(
              "@JsonFormat(shape)",
              "Use @As on a date, @Key(number = ...) on an enum's constants, @Tuple on a record, or else @Using"),
          entry(
              "@JsonFormat(with)",
              "Use @As(ONE_OR_MANY) for a single value, @Key(aliases = ...) for other spellings, or else @Using"),
          entry("@JsonIdentityInfo", "Hold the other object's id in its place"),
          entry("@JsonIdentityReference", "Hold the other object's id in its place"),
          entry("@JsonInclude(content)", "Take those entries out in the constructor"),
          entry(
              "@JsonInclude(value)",
              "Use NON_NULL, NON_ABSENT or NON_EMPTY, on a box if the component is a primitive"),
          entry(
              "@JsonNaming(value)",
              "Use one of Jackson's own strategies, @Validated(naming = ...), or @Key on each component"),
          entry("@JsonRawValue", "Hold the parsed value in a component of type Object"),
          entry("@JsonRootName", "Put the record in another, or use @Tag(wrapped = true)"),
          entry(
              "@JsonSerialize",
              "Use @As(TEXT) to write a number as a string, or name a validator with @Using"),
          entry("@JsonSetter(contentNulls)", "Use @NotNull or @Nullable on the type argument"),
          entry("@JsonSetter(nulls)", "Use @Default with @Key(nullIsAbsent = true), or @NotNull"),
          entry(
              "@JsonTypeInfo",
              "Put it on a sealed interface that is validated, and nowhere below that"),
          entry(
              "@JsonTypeInfo(defaultImpl)",
              "Name a record among the variants, or use @Tag(fallback = true) on one"),
          entry(
              "@JsonTypeInfo(include)",
              "Use PROPERTY, EXISTING_PROPERTY or WRAPPER_OBJECT, or @Tag(content = ...) with @Flatten for a tag beside the value"),
          entry("@JsonTypeInfo(use)", "Use NAME, with today's ids as the names in @JsonSubTypes"),
          entry("@JsonUnwrapped", "Use @Flatten on a component"),
          entry(
              "@JsonUnwrapped(prefix)",
              "Give the part's components their whole keys, with @Key or @JsonProperty"),
          entry(
              "@JsonUnwrapped(suffix)",
              "Give the part's components their whole keys, with @Key or @JsonProperty"),
          entry(
              "@JsonValue",
              "Put it on a record of one component that Jackson can make from that value, or use @Brand or @Using"),
          entry("@JsonView", OWN_RECORD));

  private final TypeContext context;

  Refusals(TypeContext context) {
    this.context = context;
  }

  /**
   * Reports those of some annotations that are not among the names. Of copies, the first has a
   * line.
   */
  void allBut(List<AnnotationUse> annotations, Set<String> simpleNames) {
    Set<String> seen = new HashSet<>(simpleNames);
    annotations.stream().filter(each -> seen.add(each.simpleName())).forEach(this::refuse);
  }

  /**
   * Reports each attribute of an annotation that has a value of its own, and is not among the
   * names.
   */
  void attributesBut(AnnotationUse annotation, String... honoured) {
    annotation.attributes().stream()
        .filter(name -> !List.of(honoured).contains(name) && annotation.differsFromDefault(name))
        .forEach(name -> refuse(annotation, name));
  }

  void refuse(AnnotationUse annotation) {
    refuse(
        annotation.site(), annotation.shown(), ADVICE.getOrDefault(annotation.shown(), LEAVE_OUT));
  }

  void refuse(AnnotationUse annotation, String attribute) {
    String what = annotation.shown() + "(" + attribute + ")";
    refuse(annotation.site(), what, ADVICE.getOrDefault(what, LEAVE_OUT));
  }

  void refuse(Site site, String what, String advice) {
    context.report(Catalogue.JACKSON_UNSUPPORTED, site, what, advice);
  }

  /**
   * Reports a difference between the two Jacksons to a build that has only the one we do not
   * follow.
   */
  void ifOnJackson2(Site site, String underThree, String underTwo, String advice) {
    if (isPresent("com.fasterxml.jackson.databind.ObjectMapper")
        && !isPresent("tools.jackson.databind.ObjectMapper")) {
      context.report(Catalogue.JACKSON_VERSIONS_DIFFER, site, underThree, underTwo, advice);
    }
  }

  private boolean isPresent(String name) {
    return context.round.elements.getTypeElement(name) != null;
  }
}
