package dev.trueshape.processor.read.record;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.WrappedTagging;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.UnionHierarchy;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.Sites;
import dev.trueshape.processor.read.header.HeaderReader;
import dev.trueshape.processor.read.shape.BrandChain;
import dev.trueshape.processor.read.shape.SlotReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Reads a validated record. */
public final class RecordReader {
  private final TypeContext context;
  private final TypeElement type;
  private final ValidatedSettings settings;
  private final RecordMembers members;
  private final SlotReader slots;
  private final Form form;

  public RecordReader(TypeContext context) {
    this.context = context;
    this.type = context.owner;
    this.settings = ValidatedSettings.of(type, context.round.hierarchy);
    this.members = new RecordMembers(type, context.round.types);
    this.slots = new SlotReader(context, settings.nullableByDefault());
    this.form =
        UnionHierarchy.has(type, Brand.class)
            ? Form.BRAND
            : UnionHierarchy.has(type, Tuple.class) ? Form.TUPLE : Form.OBJECT;
  }

  public RecordType read() {
    Site site = Sites.of(type);
    List<TagLayer> layers = context.round.tags.layers(type);
    List<? extends RecordComponentElement> elements = type.getRecordComponents();
    boolean varargs = members.constructor().filter(ExecutableElement::isVarArgs).isPresent();
    ForeignAnnotations.OfRecord foreign = context.round.foreign.ofRecord(context, members, form);
    ComponentReader reader =
        new ComponentReader(
            context,
            members,
            form,
            settings,
            foreign,
            new AccessReader(context, foreign, form, layers));
    List<Component> components = new ArrayList<>();
    for (RecordComponentElement element : elements) {
      boolean isVarargs = varargs && components.size() == elements.size() - 1;
      Component component = reader.read(ComponentSource.of(element, members), isVarargs);
      components.add(form == Form.OBJECT ? withImpliedTag(component, layers) : component);
    }
    members.constructor().ifPresent(constructor -> readConstructor(constructor, site));
    for (TypeElement parent : members.interfaces()) {
      if (!context.round.hierarchy.isValidated(parent)) {
        slots.refuse(
            AnnotationUse.on(parent, site).stream().filter(AnnotationUse::isResolved).toList(),
            "on an interface as a whole");
      }
    }
    if (form == Form.BRAND && BrandChain.holdsItselfAsArgument(context)) {
      context.report(Catalogue.BRAND_CYCLE, site);
    }
    checkSettings(components, layers);
    foreign.checkMembers(components);
    List<RecordType.Rule> checks = new RuleReader(context, components).read();
    List<RecordType.Assertion> assertions =
        new AssertionReader(context, members, components, settings.naming()).read();
    return new RecordType(
        HeaderReader.read(context),
        form,
        layers,
        components,
        settings.rejectsUnknown(),
        foreign.ignoredKeys(components),
        hasOwnConstructor(),
        checks,
        assertions);
  }

  /**
   * A component that receives the tag of an implied variant has that tag when the data has none.
   */
  private static Component withImpliedTag(Component component, List<TagLayer> layers) {
    return layers.stream()
        .filter(layer -> layer.choice().implied() && layer.key().equals(component.names().main()))
        .filter(layer -> component.defaultText().isEmpty() && component.hasKey())
        .flatMap(layer -> layer.choice().offered().stream())
        .findFirst()
        .map(tag -> component.withDefault(tag.toString()))
        .orElse(component);
  }

  private void readConstructor(ExecutableElement constructor, Site site) {
    context.call(constructor);
    slots.refuse(AnnotationUse.on(constructor, site), "on a constructor");
  }

  /** ECJ calls every constructor explicit, which costs a little time and no check. */
  private boolean hasOwnConstructor() {
    return members
        .constructor()
        .map(context.round.elements::getOrigin)
        .filter(Elements.Origin.MANDATED::equals)
        .isEmpty();
  }

  private void checkSettings(List<Component> components, List<TagLayer> layers) {
    Optional<AnnotationUse> own = AnnotationUse.find(AnnotationUse.on(type), Validated.class);
    boolean keyless =
        form != Form.OBJECT
            && layers.stream().allMatch(layer -> layer.tagging() instanceof WrappedTagging);
    boolean hasRest = form == Form.OBJECT && components.stream().anyMatch(Component::rest);
    own.filter(
            annotation ->
                annotation.states("unknownKeys")
                    && settings.rejectsUnknown()
                    && (keyless || hasRest))
        .ifPresent(
            annotation ->
                context.report(
                    Catalogue.NO_EFFECT,
                    annotation.site(),
                    "unknownKeys",
                    keyless ? "on a record that has no keys" : "beside @Rest"));
    own.filter(annotation -> annotation.flag("nullIsAbsent") && form != Form.OBJECT)
        .ifPresent(
            annotation ->
                context.report(
                    Catalogue.NO_EFFECT,
                    annotation.site(),
                    "nullIsAbsent",
                    "on a record that has no keys"));
    own.filter(
            annotation ->
                annotation.states("naming")
                    && form != Form.OBJECT
                    && settings.naming() != Naming.AS_WRITTEN)
        .ifPresent(
            annotation ->
                context.report(
                    Catalogue.NO_EFFECT,
                    annotation.site(),
                    "naming",
                    "on a record that has no keys"));
  }
}
