package dev.trueshape.processor.read;

import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.RecordType.Form;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Site;
import dev.trueshape.processor.read.SlotReader.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** Reads the components of one record. */
final class ComponentReader {
  private final Scope scope;
  private final Members members;
  private final Form form;
  private final Settings settings;
  private final SlotReader slots;
  private final Javadoc doc;

  ComponentReader(Scope scope, Members members, Form form, Settings settings) {
    this.scope = scope;
    this.members = members;
    this.form = form;
    this.settings = settings;
    this.slots = new SlotReader(scope, settings.nullableByDefault());
    this.doc = Javadoc.of(scope.owner, scope.world.elements);
  }

  Component read(ComponentSource source, boolean isVarargs) {
    List<Note> notes = source.notes();
    source.members().forEach(scope::call);
    if (form == Form.OBJECT) {
      Jackson.warnBeyondNames(scope, notes);
    } else {
      Jackson.warn(scope, notes, form == Form.BRAND ? Set.of("JsonValue") : Set.of());
    }
    boolean marked = Note.find(notes, Rest.class).isPresent();
    boolean rest = form == Form.OBJECT ? marked : form == Form.TUPLE && isVarargs;
    boolean keyed = form == Form.OBJECT && !rest;
    if (marked && form != Form.OBJECT) {
      scope.report(Catalogue.BAD_REST, source.site(), "stands in a record that has no keys");
    }
    if (!keyed) {
      Stream.of(Note.find(notes, Key.class), Note.find(notes, Default.class))
          .flatMap(Optional::stream)
          .forEach(
              note ->
                  scope.report(
                      Catalogue.NO_EFFECT,
                      note.site(),
                      note.shown(),
                      "on a component that has no key"));
    }
    boolean keyRequired = keyed && KeyNames.isRequired(notes);
    Optional<String> defaultText =
        Note.find(notes, Default.class).filter(note -> keyed).map(note -> note.text("value"));
    Place place = keyRequired || defaultText.isPresent() ? Place.KEPT_MEMBER : Place.MEMBER;
    if (!keyed) {
      place = form != Form.TUPLE ? Place.BARE : rest ? Place.VARARGS : Place.POSITION;
    }
    Slot slot = slots.read(source, place);
    for (ExecutableElement inherited : members.inherited(source.name())) {
      refuseTypeAnnotations(inherited, source.site());
    }
    return new Component(
        source.name(),
        KeyNames.of(source, settings.naming()),
        rest ? asRest(slot) : slot,
        keyRequired,
        rest,
        defaultText,
        doc.param(source.name()),
        source.site());
  }

  /** Only declaration annotations are inherited, since a class file may hide any other. */
  private void refuseTypeAnnotations(ExecutableElement inherited, Site site) {
    TypeUse returned = TypeUse.of(inherited.getReturnType(), site);
    Set<String> declared =
        Note.on(inherited, site).stream().map(Note::identity).collect(Collectors.toSet());
    // Java copies a declaration annotation to the type, or for an array to that of its elements.
    List<Note> notes = new ArrayList<>(returned.allNotes());
    for (Note copy : returned.innermost().notes()) {
      if (declared.contains(copy.identity())) {
        notes.remove(copy);
      }
    }
    slots.refuse(notes, "within the type of an interface's method");
  }

  /** A rest is never null. */
  private static Slot asRest(Slot slot) {
    return new Slot(slot.shape(), false, false, slot.restrictions());
  }
}
