package dev.trueshape.processor.read.record;

import dev.trueshape.annotations.Rest;
import dev.trueshape.processor.model.declaration.Absence;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Binding;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.read.context.ForeignAnnotations;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.ComponentSource;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.processor.read.shape.SlotReader;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Reads the properties that methods derive from a record's components, which are only written. */
final class DerivedReader {
  private final TypeContext context;
  private final ForeignAnnotations.OfRecord foreign;

  /** Nothing says what a getter may give, so any value is written. */
  private final SlotReader slots;

  DerivedReader(TypeContext context, ForeignAnnotations.OfRecord foreign) {
    this.context = context;
    this.foreign = foreign;
    this.slots = new SlotReader(context, true);
  }

  List<Component> read(List<TagLayer> layers) {
    return foreign.derived().stream().flatMap(source -> read(source, layers).stream()).toList();
  }

  private Optional<Component> read(ComponentSource source, List<TagLayer> layers) {
    boolean rest = AnnotationUse.find(source.annotations(), Rest.class).isPresent();
    DataNames names =
        new DataNames(context.round.names.of(source, context.owner).main(), List.of());
    Optional<TagLayer> tag =
        layers.stream().filter(layer -> !rest && layer.key().equals(names.main())).findFirst();
    boolean hidden =
        foreign.hidingOf(source, names.main(), tag.isPresent()).stream()
            .anyMatch(cause -> !cause.access().written());
    if (hidden || tag.filter(layer -> layer.tagging().carriesAnyForm()).isPresent()) {
      return Optional.empty();
    }
    Element getter = source.members().get(0);
    context.reach(getter, source.site());
    // A tag is read before its variant is known, and so as any other key is.
    Access access = new Access(tag.isPresent(), true);
    Slot slot =
        foreign.respell(
            source, slots.read(source, SlotReader.Place.MEMBER).withDynamicObjects(), false);
    foreign.checkComponent(source, slot);
    return Optional.of(
        new Component(
            source.name(),
            names,
            access,
            slot,
            false,
            rest,
            Optional.empty(),
            Absence.NEVER,
            Optional.empty(),
            Binding.derivedBy(RecordMembers.nameOf(getter)),
            foreign.omissionOf(source),
            context.round.foreign.descriptionOf(source),
            source.site()));
  }
}
