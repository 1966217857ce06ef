package dev.trueshape.processor.read.jackson;

import dev.trueshape.annotations.Tuple;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.Omission;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.shape.BrandChain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;

/** What Jackson's annotations say of a record that has {@code jackson = true}. */
final class AdoptedRecord extends JacksonRecord {
  private final Refusals refusals;
  private final List<AnnotationUse> onType;
  private final List<ComponentSource> components;
  private final Getters getters;
  private final Optional<JacksonValue> value;
  private final DerivedProperties derived;

  AdoptedRecord(TypeContext context, RecordMembers members, Form form) {
    super(context, members, form);
    this.refusals = new Refusals(context);
    this.onType = Jackson.on(context.owner, Sites.of(context.owner));
    this.components = context.round.componentsOf(context.owner, members);
    this.getters = new Getters(context.round, context.owner, members);
    this.value = JacksonValue.of(context.round, context.owner, members);
    this.derived = new DerivedProperties(context, members, components, getters);
  }

  @Override
  public List<ForeignAnnotations.Hiding> hidingOf(
      ComponentSource component, String key, boolean isTag) {
    List<ForeignAnnotations.Hiding> causes = super.hidingOf(component, key, isTag);
    derived
        .inPlaceOf(component)
        .ifPresent(
            cause -> causes.add(new ForeignAnnotations.Hiding(cause, new Access(true, false))));
    return causes;
  }

  /** Jackson drops a key that has the name of the map for all other keys. */
  @Override
  public Map<String, Access> ignoredKeys(List<Component> all) {
    Map<String, Access> keys = super.ignoredKeys(all);
    all.stream()
        .filter(each -> each.rest() && !each.isDerived())
        .map(each -> each.names().main())
        .filter(
            name ->
                derived.hasAnySetter()
                    && all.stream()
                        .noneMatch(each -> each.hasKey() && each.names().all().contains(name)))
        .forEach(name -> keys.putIfAbsent(name, new Access(false, true)));
    return keys;
  }

  @Override
  public boolean takesUnknownKeys() {
    return !ValidatedSettings.isStatedBy(context.owner, "unknownKeys")
        && AnnotationUse.find(onType, Jackson.IGNORE_PROPERTIES)
            .filter(list -> list.flag("ignoreUnknown"))
            .isPresent();
  }

  @Override
  public Slot respell(ComponentSource component, Slot slot, boolean isRead) {
    return new JacksonSpellings(context, component.site(), find(component, Jackson.FORMAT), isRead)
        .apply(slot);
  }

  @Override
  public String getterOf(ComponentSource component) {
    return value.map(JacksonValue::getter).orElseGet(() -> derived.getterOf(component));
  }

  @Override
  public Omission omissionOf(ComponentSource component) {
    if (UnionHierarchy.has(context.owner, Tuple.class)) {
      return Omission.USUAL;
    }
    String inclusion =
        Stream.of(find(component, Jackson.INCLUDE), AnnotationUse.find(onType, Jackson.INCLUDE))
            .flatMap(Optional::stream)
            .map(each -> each.text("value"))
            .filter(each -> !each.equals("USE_DEFAULTS"))
            .findFirst()
            .orElse("ALWAYS");
    return switch (inclusion) {
      case "NON_NULL" -> new Omission(Omission.When.NULL, List.of());
      case "NON_ABSENT" -> new Omission(Omission.When.ABSENT, List.of());
      case "NON_EMPTY" ->
          new Omission(
              Omission.When.EMPTY,
              BrandChain.of(context, component.type().type()).wrappings(context, component.site()));
      default -> new Omission(Omission.When.NEVER, List.of());
    };
  }

  @Override
  public List<ComponentSource> derived() {
    return form == Form.OBJECT ? derived.all() : List.of();
  }

  @Override
  public Optional<String> factory() {
    return value
        .flatMap(JacksonValue::creator)
        .filter(creator -> creator.getKind() == ElementKind.METHOD)
        .map(RecordMembers::nameOf);
  }

  @Override
  public List<Component> inOrder(List<Component> all) {
    Map<String, Integer> indexes = new HashMap<>();
    Stream.concat(components.stream(), derived().stream())
        .forEach(
            each ->
                find(each, Jackson.PROPERTY)
                    .filter(property -> property.differsFromDefault("index"))
                    .ifPresent(
                        property -> indexes.put(each.name(), property.number("index").intValue())));
    return JacksonOrder.of(all, onType, indexes, form == Form.OBJECT);
  }

  @Override
  public void checkComponent(ComponentSource component, Slot slot) {
    new AdoptionCheck(context).checkProperty(component, form);
    unhonoured.checkComponent(component, slot);
  }

  @Override
  public void checkMembers(List<Component> all) {
    new AdoptionCheck(context).checkMembers(members, getters, value);
    new JacksonUnions(context.round, context.owner).checkTagAmong(all, refusals);
    unhonoured.checkRecord(
        hiding, form, all, context.settings().rejectsUnknown() && !takesUnknownKeys());
    if (form == Form.TUPLE && !UnionHierarchy.has(context.owner, Tuple.class)) {
      derived
          .all()
          .forEach(
              each ->
                  refusals.refuse(
                      each.site(),
                      "derived property in an array",
                      "Put @JsonIgnore on the method, or make it a component"));
      AnnotationUse.find(onType, Jackson.PROPERTY_ORDER)
          .filter(order -> order.flag("alphabetic"))
          .ifPresent(
              order ->
                  refusals.ifOnJackson2(
                      order.site(),
                      "the positions stay as declared",
                      "are sorted",
                      "List them in @JsonPropertyOrder"));
    }
  }

  private static Optional<AnnotationUse> find(ComponentSource property, String name) {
    return AnnotationUse.find(Jackson.among(property.annotations()), name);
  }
}
