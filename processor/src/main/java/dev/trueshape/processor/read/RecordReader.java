package dev.trueshape.processor.read;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.RecordType.Form;
import dev.trueshape.processor.model.TagLayer;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Reads a validated record. */
final class RecordReader {
  private final Scope scope;
  private final TypeElement type;
  private final Settings settings;
  private final Members members;
  private final SlotReader slots;
  private final Form form;

  RecordReader(Scope scope) {
    this.scope = scope;
    this.type = scope.owner;
    this.settings = Settings.of(type, scope.world.hierarchy);
    this.members = new Members(type, scope.world);
    this.slots = new SlotReader(scope, settings.nullableByDefault());
    this.form =
        Hierarchy.has(type, Brand.class)
            ? Form.BRAND
            : Hierarchy.has(type, Tuple.class) ? Form.TUPLE : Form.OBJECT;
  }

  RecordType read() {
    Site site = Sites.of(type);
    List<TagLayer> layers = scope.world.tags.layers(type);
    List<? extends RecordComponentElement> elements = type.getRecordComponents();
    boolean varargs = members.constructor().filter(ExecutableElement::isVarArgs).isPresent();
    JacksonHiding jackson = new JacksonHiding(scope, members);
    ComponentReader reader =
        new ComponentReader(
            scope, members, form, settings, new AccessReader(scope, jackson, form, layers));
    List<Component> components = new ArrayList<>();
    for (RecordComponentElement element : elements) {
      boolean isVarargs = varargs && components.size() == elements.size() - 1;
      Component component = reader.read(ComponentSource.of(element, members), isVarargs);
      components.add(form == Form.OBJECT ? withImpliedTag(component, layers) : component);
    }
    members.constructor().ifPresent(constructor -> readConstructor(constructor, site));
    for (TypeElement parent : members.interfaces()) {
      if (!scope.world.hierarchy.isValidated(parent)) {
        slots.refuse(
            Note.on(parent, site).stream().filter(Note::isResolved).toList(),
            "on an interface as a whole");
      }
    }
    if (form == Form.BRAND && Unbranded.holdsItselfAsArgument(scope)) {
      scope.report(Catalogue.BRAND_CYCLE, site);
    }
    checkSettings(components, layers);
    new JacksonWarnings(scope)
        .checkMembers(members, form, method -> jackson.limitsOneOf(components, method));
    new UnhonouredHiding(scope).checkRecord(jackson, form, components, settings.rejectsUnknown());
    List<RecordType.Rule> checks = new RuleReader(scope, components).read();
    List<RecordType.Assertion> assertions =
        new AssertionReader(scope, members, components, settings.naming()).read();
    return new RecordType(
        Headers.read(scope),
        form,
        layers,
        components,
        settings.rejectsUnknown(),
        jackson.otherNames(components, settings.naming()),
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
        .filter(layer -> component.defaultText().isEmpty() && !component.rest())
        .flatMap(layer -> layer.choice().offered().stream())
        .findFirst()
        .map(tag -> component.withDefault(tag.toString()))
        .orElse(component);
  }

  private void readConstructor(ExecutableElement constructor, Site site) {
    scope.call(constructor);
    slots.refuse(Note.on(constructor, site), "on a constructor");
  }

  /** ECJ calls every constructor explicit, which costs a little time and no check. */
  private boolean hasOwnConstructor() {
    return members
        .constructor()
        .map(scope.world.elements::getOrigin)
        .filter(Elements.Origin.MANDATED::equals)
        .isEmpty();
  }

  private void checkSettings(List<Component> components, List<TagLayer> layers) {
    Optional<Note> own = Note.find(Note.on(type), Validated.class);
    boolean keyless = form != Form.OBJECT && layers.isEmpty();
    boolean hasRest = form == Form.OBJECT && components.stream().anyMatch(Component::rest);
    own.filter(
            note -> note.states("unknownKeys") && settings.rejectsUnknown() && (keyless || hasRest))
        .ifPresent(
            note ->
                scope.report(
                    Catalogue.NO_EFFECT,
                    note.site(),
                    "unknownKeys",
                    keyless ? "on a record that has no keys" : "beside @Rest"));
    own.filter(
            note ->
                note.states("naming")
                    && form != Form.OBJECT
                    && settings.naming() != Naming.AS_WRITTEN)
        .ifPresent(
            note ->
                scope.report(
                    Catalogue.NO_EFFECT, note.site(), "naming", "on a record that has no keys"));
  }
}
