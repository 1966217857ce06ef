package dev.trueshape.processor.read.jackson;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Says in our own annotations what Jackson's say of a record's form and of its components. */
final class JacksonTranslator {
  private final Round round;
  private final TypeElement record;
  private final RecordMembers members;

  JacksonTranslator(Round round, TypeElement record, RecordMembers members) {
    this.round = round;
    this.record = record;
    this.members = members;
  }

  /** Returns {@code @Brand} or {@code @Tuple}, if the record is no object. */
  Optional<AnnotationUse> form() {
    Site site = Sites.of(record);
    if (JacksonValue.of(round, record, members).isPresent()) {
      return Optional.of(Jackson.translate(round, Brand.class, Map.of(), "@JsonValue", site));
    }
    return AnnotationUse.find(Jackson.on(record, site), Jackson.FORMAT)
        .filter(
            format ->
                format.text("shape").equals("ARRAY") && !UnionHierarchy.has(record, Brand.class))
        .map(format -> Jackson.translate(round, Tuple.class, Map.of(), format.shown(), site));
  }

  /**
   * To Jackson a component and a getter of its name are one property, with all their annotations.
   */
  List<ComponentSource> components(List<ComponentSource> declared) {
    Optional<JacksonValue> value = JacksonValue.of(round, record, members);
    if (value.isPresent()) {
      return List.of(value.get().content());
    }
    Getters getters = new Getters(round, record, members);
    boolean isObject =
        !round.hierarchy.is(record, Brand.class) && !round.hierarchy.is(record, Tuple.class);
    return declared.stream()
        .map(
            each ->
                each.with(
                    getters.of(each.name()).map(Getters.Getter::annotations).orElse(List.of())))
        .map(each -> isObject ? withOurs(each) : each)
        .toList();
  }

  /** Returns a property of an object with {@code @Flatten}, {@code @Rest} or {@code @Key} added. */
  ComponentSource withOurs(ComponentSource property) {
    List<AnnotationUse> annotations = Jackson.among(property.annotations());
    Optional<AnnotationUse> ours =
        Jackson.active(annotations, Jackson.UNWRAPPED)
            .map(each -> translate(Flatten.class, Map.of(), each))
            .or(
                () ->
                    Jackson.active(annotations, Jackson.ANY_SETTER)
                        .map(each -> translate(Rest.class, Map.of(), each)))
            .or(
                () ->
                    keyOf(annotations)
                        .filter(
                            key ->
                                property.annotations().stream()
                                    .noneMatch(
                                        each -> each.is(Rest.class) || each.is(Flatten.class))));
    return property.with(ours.stream().toList());
  }

  /** Returns the names that some annotations give, which Jackson finds in bundles too. */
  static List<String> namesIn(List<AnnotationUse> annotations) {
    return annotations.stream()
        .filter(
            each -> Set.of(Jackson.PROPERTY, Jackson.GETTER, Jackson.SETTER).contains(each.name()))
        .map(each -> each.text("value"))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private Optional<AnnotationUse> keyOf(List<AnnotationUse> annotations) {
    boolean required =
        annotations.stream()
            .anyMatch(
                each ->
                    each.name().equals(Jackson.PROPERTY)
                        && !each.text("access").equals("READ_ONLY")
                        && (each.flag("required")
                            || (each.states("isRequired")
                                && each.text("isRequired").equals("TRUE"))));
    Map<String, Object> values =
        Map.of(
            "value", namesIn(annotations).stream().findFirst().orElse(""),
            "aliases",
                AnnotationUse.find(annotations, Jackson.ALIAS)
                    .map(alias -> alias.list("value", String.class))
                    .orElse(List.of()),
            "required", required);
    return annotations.stream()
        .findFirst()
        .map(any -> Jackson.translate(round, Key.class, values, "@JsonProperty", any.site()));
  }

  private AnnotationUse translate(
      Class<? extends Annotation> ours, Map<String, Object> values, AnnotationUse theirs) {
    return Jackson.translate(round, ours, values, theirs.shown(), theirs.site());
  }
}
