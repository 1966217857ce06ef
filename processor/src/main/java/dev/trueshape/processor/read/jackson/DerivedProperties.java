package dev.trueshape.processor.read.jackson;

import com.palantir.javapoet.TypeName;
import dev.trueshape.annotations.Rest;
import dev.trueshape.processor.read.context.KeyNames;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * What Jackson writes of a record other than through its accessors: the properties that getters
 * derive, the getters that stand in for a component, and a map that goes only one way.
 */
final class DerivedProperties {
  private final TypeContext context;
  private final Refusals refusals;
  private final RecordMembers members;
  private final List<ComponentSource> components;
  private final Getters getters;

  DerivedProperties(
      TypeContext context,
      RecordMembers members,
      List<ComponentSource> components,
      Getters getters) {
    this.context = context;
    this.refusals = new Refusals(context);
    this.members = members;
    this.components = components;
    this.getters = getters;
  }

  /** Returns the properties that are written and never read. */
  List<ComponentSource> all() {
    JacksonTranslator translator = new JacksonTranslator(context.round, context.owner, members);
    List<ComponentSource> all = new ArrayList<>();
    for (Getters.Getter getter : getters.properties()) {
      if (components.stream().noneMatch(each -> each.name().equals(getter.property()))) {
        check(getter);
        all.add(translator.withOurs(sourceOf(getter)));
      }
    }
    for (ComponentSource map : components) {
      if (inPlaceOf(map).isPresent()) {
        ComponentSource view =
            new ComponentSource(
                map.name(),
                TypeUse.bare(map.type().type(), map.site()),
                Jackson.among(map.annotations()),
                map.members());
        // Without an any-getter the map is written under its own name, and with one alone it is
        // spread.
        if (!has(map, Jackson.ANY_SETTER) || !has(map, Jackson.IGNORE)) {
          all.add(has(map, Jackson.ANY_SETTER) ? view : asRest(view));
        }
      }
    }
    anyGetter()
        .filter(getter -> !hasAnySetter())
        .ifPresent(getter -> all.add(asRest(sourceOf(getter))));
    return all;
  }

  private void check(Getters.Getter getter) {
    ExecutableElement method = getter.method();
    Stream.of(Jackson.UNWRAPPED, Jackson.ANY_SETTER)
        .flatMap(name -> Jackson.active(getter.annotations(), name).stream())
        .forEach(refusals::refuse);
    if (!method.getTypeParameters().isEmpty()
        || method.getThrownTypes().stream().anyMatch(this::isChecked)) {
      refusals.refuse(
          getter.site(),
          "property from a method that is generic or throws a checked exception",
          "Put @JsonIgnore on it, or catch the exception");
    }
    KeyNames names = context.round.names;
    String three = names.spell(getter.property(), context.owner);
    String two = names.spell(getter.propertyUnderJackson2(), context.owner);
    if (!three.equals(two) && JacksonTranslator.namesIn(getter.annotations()).isEmpty()) {
      refusals.ifOnJackson2(
          getter.site(),
          "its key is \"" + three + "\"",
          "\"" + two + "\"",
          "Add @JsonProperty(\"" + two + "\")");
    }
  }

  private boolean isChecked(TypeMirror thrown) {
    return Stream.of(RuntimeException.class, Error.class)
        .noneMatch(
            type ->
                context.round.types.isSubtype(
                    thrown, context.round.elements.getTypeElement(type.getName()).asType()));
  }

  private static ComponentSource sourceOf(Getters.Getter getter) {
    return new ComponentSource(
        getter.property(),
        TypeUse.bare(getter.type(), getter.site()),
        getter.annotations(),
        List.of(getter.method()));
  }

  private ComponentSource asRest(ComponentSource map) {
    return map.with(
        List.of(
            Jackson.translate(context.round, Rest.class, Map.of(), "@JsonAnyGetter", map.site())));
  }

  /** Returns the annotation by which a component is written otherwise than it is read. */
  Optional<AnnotationUse> inPlaceOf(ComponentSource component) {
    if (!components.contains(component)) {
      return Optional.empty();
    }
    List<AnnotationUse> annotations = Jackson.among(component.annotations());
    Optional<AnnotationUse> setter = Jackson.active(annotations, Jackson.ANY_SETTER);
    Optional<AnnotationUse> getter = Jackson.active(annotations, Jackson.ANY_GETTER);
    return setter.isPresent()
        ? setter.filter(each -> getter.isEmpty() && anyGetter().isEmpty())
        : getter.filter(each -> AnnotationUse.find(component.annotations(), Rest.class).isEmpty());
  }

  boolean hasAnySetter() {
    return components.stream().anyMatch(each -> has(each, Jackson.ANY_SETTER));
  }

  private Optional<Getters.Getter> anyGetter() {
    return getters.all().stream()
        .filter(each -> Jackson.active(each.annotations(), Jackson.ANY_GETTER).isPresent())
        .findFirst();
  }

  /** A getter stands in for an accessor, unless only the accessor is declared a property. */
  String getterOf(ComponentSource component) {
    boolean isClaimed =
        members
            .accessor(component.name())
            .filter(
                accessor ->
                    Getters.claim(Jackson.among(AnnotationUse.on(accessor, component.site()))))
            .isPresent();
    Optional<Getters.Getter> other =
        has(component, Jackson.ANY_SETTER)
            ? anyGetter()
            : getters
                .of(component.name())
                .filter(getter -> !isClaimed || Getters.claim(getter.annotations()));
    if (other.isEmpty()) {
      return component.name();
    } else if (!TypeName.get(other.get().type()).equals(TypeName.get(component.type().type()))) {
      refusals.refuse(
          other.get().site(),
          "writing of " + component.name() + " through a getter of another type",
          "Put @JsonProperty on the component, or give the getter its type");
    }
    context.reach(other.get().method(), other.get().site());
    return other.get().name();
  }

  private static boolean has(ComponentSource component, String annotation) {
    return AnnotationUse.find(Jackson.among(component.annotations()), annotation)
        .filter(each -> !each.states("enabled") || each.flag("enabled"))
        .isPresent();
  }
}
