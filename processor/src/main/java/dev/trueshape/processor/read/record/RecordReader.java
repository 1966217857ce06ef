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
import dev.trueshape.processor.model.shape.CustomCheck;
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
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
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
    this.settings = context.settings();
    this.members = new RecordMembers(type, context.round.types);
    this.slots = new SlotReader(context, settings.nullableByDefault());
    this.form =
        context.round.hierarchy.is(type, Brand.class)
            ? Form.BRAND
            : context.round.hierarchy.is(type, Tuple.class) ? Form.TUPLE : Form.OBJECT;
  }

  public RecordType read() {
    Site site = Sites.of(type);
    List<TagLayer> layers = context.round.tags.layers(type);
    ForeignAnnotations.OfRecord foreign = context.round.foreign.ofRecord(context, members, form);
    List<Component> declared = readComponents(foreign, layers);
    members.constructor().ifPresent(constructor -> readConstructor(constructor, site));
    List<CustomCheck> customChecks = WholeRecordReader.read(context, members);
    if (form == Form.BRAND && BrandChain.holdsItselfAsArgument(context)) {
      context.report(Catalogue.BRAND_CYCLE, site);
    }
    List<Component> components =
        Stream.concat(declared.stream(), new DerivedReader(context, foreign).read(layers).stream())
            .toList();
    checkSettings(declared, layers);
    foreign.checkMembers(components);
    List<RecordType.Rule> checks = new RuleReader(context, declared).read();
    List<RecordType.Assertion> assertions =
        new AssertionReader(context, members, components).read();
    return new RecordType(
        HeaderReader.read(context),
        form,
        layers,
        components,
        settings.rejectsUnknown() && !foreign.takesUnknownKeys(),
        foreign.ignoredKeys(components),
        hasOwnConstructor(),
        checks,
        assertions,
        customChecks,
        foreign.factory(),
        foreign.inOrder(components).stream().map(components::indexOf).toList());
  }

  /**
   * Returns the components in the order of their declaration, and a tuple's in that of its data.
   */
  private List<Component> readComponents(
      ForeignAnnotations.OfRecord foreign, List<TagLayer> layers) {
    ComponentReader reader =
        new ComponentReader(
            context,
            members,
            form,
            settings,
            foreign,
            new AccessReader(context, foreign, form, layers));
    List<ComponentSource> sources = context.round.componentsOf(type, members);
    boolean varargs =
        UnionHierarchy.has(type, Tuple.class)
            && members.constructor().filter(ExecutableElement::isVarArgs).isPresent();
    // Under another library's rules, a component has no tag where the data has none.
    boolean impliesTag =
        form == Form.OBJECT
            && context.round.tags.annotationOf(type).filter(AnnotationUse::isTranslated).isEmpty();
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      Component component = reader.read(sources.get(i), i, varargs && i == sources.size() - 1);
      components.add(impliesTag ? withImpliedTag(component, layers) : component);
    }
    return form == Form.TUPLE && !UnionHierarchy.has(type, Tuple.class)
        ? foreign.inOrder(components)
        : components;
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
