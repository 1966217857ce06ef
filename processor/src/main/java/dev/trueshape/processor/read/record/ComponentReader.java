package dev.trueshape.processor.read.record;

import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.Absence;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Binding;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.context.ValidatedSettings;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.ContainerTypes;
import dev.trueshape.processor.read.element.Javadoc;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.element.TypeUse;
import dev.trueshape.processor.read.shape.SlotReader;
import dev.trueshape.processor.read.shape.SlotReader.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** Reads the components of one record. */
final class ComponentReader {
  private final TypeContext context;
  private final RecordMembers members;
  private final Form form;
  private final ValidatedSettings settings;
  private final ForeignAnnotations.OfRecord foreign;
  private final AccessReader accesses;
  private final SlotReader slots;
  private final Javadoc doc;
  private final AbsenceReader absences;

  ComponentReader(
      TypeContext context,
      RecordMembers members,
      Form form,
      ValidatedSettings settings,
      ForeignAnnotations.OfRecord foreign,
      AccessReader accesses) {
    this.context = context;
    this.members = members;
    this.form = form;
    this.settings = settings;
    this.foreign = foreign;
    this.accesses = accesses;
    this.slots = new SlotReader(context, settings.nullableByDefault());
    this.absences = new AbsenceReader(context, settings);
    this.doc = Javadoc.of(context.owner, context.round.elements);
  }

  Component read(ComponentSource source, int parameter, boolean isVarargs) {
    List<AnnotationUse> annotations = source.annotations();
    source.members().forEach(context::call);
    boolean marked = AnnotationUse.find(annotations, Rest.class).isPresent();
    boolean rest = form == Form.OBJECT ? marked : form == Form.TUPLE && isVarargs;
    boolean flattened = isFlattened(source, marked);
    boolean keyed = form == Form.OBJECT && !rest && !flattened;
    if (marked && form != Form.OBJECT) {
      context.report(Catalogue.BAD_REST, source.site(), "stands in a record that has no keys");
    }
    checkKeyAnnotations(annotations, keyed);
    DataNames names = context.round.names.of(source, context.owner);
    boolean isTag = keyed && accesses.isTag(names.main());
    Access access = accesses.read(source, isTag, names.main());
    // Jackson builds an unwrapped part even if the data has none of its keys.
    boolean alwaysBuilt =
        flattened
            && AnnotationUse.find(annotations, Flatten.class).orElseThrow().isTranslated()
            && ContainerTypes.wrapperOf(source.type().type()).isEmpty();
    boolean keyRequired =
        access.read() && (alwaysBuilt || (keyed && context.round.names.isRequired(annotations)));
    Optional<String> defaultText =
        AnnotationUse.find(annotations, Default.class)
            .filter(annotation -> keyed)
            .map(annotation -> annotation.text("value"));
    Place place = keyRequired || defaultText.isPresent() ? Place.KEPT_MEMBER : Place.MEMBER;
    if (!keyed && !flattened) {
      place = form != Form.TUPLE ? Place.BARE : rest ? Place.VARARGS : Place.POSITION;
    }
    boolean hidden = access.equals(Access.HIDDEN);
    Slot slot = (hidden && keyed ? slots.ofAnyType() : slots).read(source, place);
    slot =
        foreign.respell(source, cascades(source) ? slot.withDynamicObjects() : slot, access.read());
    if (!access.read() && defaultText.isEmpty()) {
      slot = accesses.unread(source, slot, rest);
    }
    if (!hidden) {
      foreign.checkComponent(source, slot);
    }
    for (ExecutableElement inherited : members.inherited(source.name())) {
      refuseTypeAnnotations(inherited, source.site());
    }
    Component component =
        new Component(
            source.name(),
            names,
            access,
            rest ? asRest(slot) : slot,
            keyRequired,
            rest,
            flattened ? new FlatteningReader(context).read(source, slot) : Optional.empty(),
            Absence.NEVER,
            defaultText,
            new Binding(OptionalInt.of(parameter), foreign.getterOf(source)),
            foreign.omissionOf(source),
            descriptionOf(source),
            source.site());
    return keyed ? absences.apply(component, source, isTag) : component;
  }

  /** Jackson writes whatever an {@code Object} holds, and {@code @Valid} checks it. */
  private boolean cascades(ComponentSource source) {
    return settings.jackson()
        || Stream.concat(source.annotations().stream(), source.type().allAnnotations().stream())
            .anyMatch(annotation -> annotation.isStandard("Valid"));
  }

  private boolean isFlattened(ComponentSource source, boolean markedAsRest) {
    if (AnnotationUse.find(source.annotations(), Flatten.class).isEmpty()) {
      return false;
    } else if (form != Form.OBJECT) {
      context.report(Catalogue.BAD_FLATTEN, source.site(), "stands in a record that has no keys");
    } else if (markedAsRest) {
      context.report(Catalogue.CONFLICTING_FORMS, source.site(), "@Flatten", "@Rest");
    }
    return form == Form.OBJECT && !markedAsRest;
  }

  private String descriptionOf(ComponentSource source) {
    String own = doc.param(source.name());
    return own.isEmpty() ? context.round.foreign.descriptionOf(source) : own;
  }

  private void checkKeyAnnotations(List<AnnotationUse> annotations, boolean keyed) {
    Optional<AnnotationUse> key = AnnotationUse.find(annotations, Key.class);
    for (String attribute : List.of("fallback", "number")) {
      key.filter(annotation -> annotation.differsFromDefault(attribute))
          .ifPresent(
              annotation ->
                  context.report(
                      Catalogue.NO_EFFECT,
                      annotation.site(),
                      "@Key(" + attribute + ")",
                      "on a component"));
    }
    if (keyed) {
      key.filter(annotation -> annotation.flag("required") && !annotation.flag("read"))
          .ifPresent(
              annotation ->
                  context.report(
                      Catalogue.NO_EFFECT,
                      annotation.site(),
                      "@Key(required)",
                      "on a component that is not read"));
      return;
    }
    Stream.of(
            key.filter(annotation -> form != Form.OBJECT || !onlyHides(annotation)),
            AnnotationUse.find(annotations, Default.class))
        .flatMap(Optional::stream)
        .forEach(
            annotation ->
                context.report(
                    Catalogue.NO_EFFECT,
                    annotation.site(),
                    annotation.shown(),
                    "on a component that has no key"));
  }

  /** A rest or a flattened part has no name, but can be hidden. */
  private static boolean onlyHides(AnnotationUse key) {
    return Stream.of("value", "aliases", "required", "nullIsAbsent", "blankIsAbsent")
        .noneMatch(key::states);
  }

  /** Only declaration annotations are inherited, since a class file may hide any other. */
  private void refuseTypeAnnotations(ExecutableElement inherited, Site site) {
    TypeUse returned = TypeUse.of(inherited.getReturnType(), site);
    Set<String> declared =
        AnnotationUse.on(inherited, site).stream()
            .map(AnnotationUse::identity)
            .collect(Collectors.toSet());
    // Java copies a declaration annotation to the type, or for an array to that of its elements.
    List<AnnotationUse> annotations = new ArrayList<>(returned.allAnnotations());
    for (AnnotationUse copy : returned.innermost().annotations()) {
      if (declared.contains(copy.identity())) {
        annotations.remove(copy);
      }
    }
    slots.refuse(annotations, "within the type of an interface's method");
  }

  /** A rest is never read as null. A record that was built for Jackson may still hold that. */
  private Slot asRest(Slot slot) {
    return new Slot(
        slot.shape(),
        form == Form.OBJECT
            && settings.jackson()
            && settings.nullableByDefault()
            && !slot.forbidsNull(),
        false,
        slot.constraintUses());
  }
}
