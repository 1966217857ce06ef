package dev.trueshape.processor.read.jackson;

import com.palantir.javapoet.TypeName;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.read.constraint.Directive;
import dev.trueshape.processor.read.constraint.DirectiveReader;
import dev.trueshape.processor.read.context.Round;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.element.TypeUse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** A record of one component that {@code @JsonValue} makes travel as one value, as a brand does. */
final class JacksonValue {

  private final TypeElement record;
  private final RecordMembers members;
  private final ComponentSource component;

  /** The method that gives the value, unless that is the component's accessor. */
  private final Optional<Getters.Getter> getter;

  private JacksonValue(
      TypeElement record,
      RecordMembers members,
      ComponentSource component,
      Optional<Getters.Getter> getter) {

    this.record = record;
    this.members = members;
    this.component = component;
    this.getter = getter;
  }

  /** Returns what is known of a record's value, if it has one. */
  static Optional<JacksonValue> of(Round round, TypeElement record, RecordMembers members) {
    if (record.getRecordComponents().size() != 1 || UnionHierarchy.has(record, Tuple.class)) {
      return Optional.empty();
    }
    ComponentSource component = ComponentSource.of(record.getRecordComponents().get(0), members);
    Optional<Getters.Getter> getter =
        new Getters(round, record, members)
            .all().stream()
                .filter(each -> Jackson.enabled(each.annotations(), Jackson.VALUE).isPresent())
                .findFirst();
    boolean isMarked =
        getter.isPresent()
            || Jackson.enabled(Jackson.among(component.annotations()), Jackson.VALUE).isPresent();
    return isMarked
        ? Optional.of(new JacksonValue(record, members, component, getter))
        : Optional.empty();
  }

  /**
   * Returns the brand's component: the record's own, or one that stands for a value of another
   * type.
   */
  ComponentSource content() {
    return getter
        .filter(each -> !isSame(each.type(), component.type().type()))
        .map(
            each ->
                new ComponentSource(
                    each.name(),
                    TypeUse.bare(each.type(), each.site()),
                    each.annotations(),
                    List.of(each.method())))
        .orElse(component);
  }

  /** Returns the name of the method that gives what is written. */
  String getter() {
    return getter.map(Getters.Getter::name).orElse(component.name());
  }

  /**
   * Returns the constructor or the static method by which Jackson makes the record of its value.
   */
  Optional<ExecutableElement> creator() {
    List<ExecutableElement> takers =
        Stream.concat(
                ElementFilter.constructorsIn(record.getEnclosedElements()).stream(),
                members.otherMethods().stream()
                    .filter(each -> each.getModifiers().contains(Modifier.STATIC)))
            .filter(
                each ->
                    each.getParameters().size() == 1
                        && isSame(each.getParameters().get(0).asType(), content().type().type()))
            .toList();
    return takers.stream()
        .filter(each -> Jackson.creatorOn(each, Sites.of(record)).isPresent())
        .findFirst()
        .or(
            () ->
                takers.stream()
                    .filter(
                        each ->
                            RecordMembers.nameOf(each).matches("valueOf|fromString")
                                || each.getKind() == ElementKind.CONSTRUCTOR)
                    .findFirst());
  }

  private static boolean isSame(TypeMirror first, TypeMirror second) {
    return TypeName.get(first).box().equals(TypeName.get(second).box());
  }

  /** Reports a record that Jackson would read otherwise than it writes it. */
  void check(TypeContext context, Refusals refusals) {
    Site site = getter.map(Getters.Getter::site).orElse(component.site());
    Optional<ExecutableElement> creator = creator();
    if (creator.isEmpty() || takesAnObject(creator.get())) {
      refusals.refuse(
          site,
          "@JsonValue without a creator that takes the value alone",
          "Add a static method that does, with @JsonCreator(mode = DELEGATING)");
    } else if (!creator.equals(members.constructor())) {
      context.reach(creator.get(), site);
    }
    getter.ifPresent(each -> context.reach(each.method(), site));
    if (!content().name().equals(component.name())) {
      List<AnnotationUse> unseen =
          Stream.concat(
                  component.annotations().stream(), component.type().allAnnotations().stream())
              .filter(each -> !each.isStandard("constraints.NotNull"))
              .toList();
      new DirectiveReader(context)
          .read(unseen).stream()
              .filter(each -> !(each instanceof Directive.Nullness))
              .forEach(
                  each ->
                      context.report(
                          Catalogue.UNENFORCEABLE,
                          component.site(),
                          each.annotation().shown(),
                          "the record travels as another type"));
    }
  }

  private boolean takesAnObject(ExecutableElement creator) {
    String mode =
        Jackson.creatorOn(creator, Sites.of(record))
            .map(each -> each.text("mode"))
            .orElse("DEFAULT");
    boolean isNamed =
        AnnotationUse.find(
                AnnotationUse.on(creator.getParameters().get(0), Sites.of(record)),
                Jackson.PROPERTY)
            .isPresent();
    return mode.equals("PROPERTIES") || (mode.equals("DEFAULT") && isNamed);
  }
}
