package dev.trueshape.processor.read;

import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.processor.model.Access;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.Names;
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
  private final AccessReader accesses;
  private final SlotReader slots;
  private final Javadoc doc;

  ComponentReader(
      Scope scope, Members members, Form form, Settings settings, AccessReader accesses) {
    this.scope = scope;
    this.members = members;
    this.form = form;
    this.settings = settings;
    this.accesses = accesses;
    this.slots = new SlotReader(scope, settings.nullableByDefault());
    this.doc = Javadoc.of(scope.owner, scope.world.elements);
  }

  Component read(ComponentSource source, boolean isVarargs) {
    List<Note> notes = source.notes();
    source.members().forEach(scope::call);
    boolean marked = Note.find(notes, Rest.class).isPresent();
    boolean rest = form == Form.OBJECT ? marked : form == Form.TUPLE && isVarargs;
    boolean keyed = form == Form.OBJECT && !rest;
    if (marked && form != Form.OBJECT) {
      scope.report(Catalogue.BAD_REST, source.site(), "stands in a record that has no keys");
    }
    checkKeyAnnotations(notes, keyed);
    Names names = KeyNames.of(source, settings.naming());
    Access access = accesses.read(source, names.main(), rest);
    boolean keyRequired = keyed && access.read() && KeyNames.isRequired(notes);
    Optional<String> defaultText =
        Note.find(notes, Default.class).filter(note -> keyed).map(note -> note.text("value"));
    Place place = keyRequired || defaultText.isPresent() ? Place.KEPT_MEMBER : Place.MEMBER;
    if (!keyed) {
      place = form != Form.TUPLE ? Place.BARE : rest ? Place.VARARGS : Place.POSITION;
    }
    boolean hidden = access.equals(Access.HIDDEN);
    Slot slot = (hidden && keyed ? slots.ofAnyType() : slots).read(source, place);
    if (!access.read() && defaultText.isEmpty()) {
      slot = accesses.unread(source, slot, rest);
    }
    if (!hidden) {
      new JacksonWarnings(scope).checkComponent(source, form);
      new UnhonouredHiding(scope).checkComponent(source, slot);
    }
    for (ExecutableElement inherited : members.inherited(source.name())) {
      refuseTypeAnnotations(inherited, source.site());
    }
    return new Component(
        source.name(),
        names,
        access,
        rest ? asRest(slot) : slot,
        keyRequired,
        rest,
        defaultText,
        Jackson.orDescription(
            doc.param(source.name()), Jackson.among(notes), Jackson.PROPERTY_DESCRIPTION),
        source.site());
  }

  private void checkKeyAnnotations(List<Note> notes, boolean keyed) {
    Optional<Note> key = Note.find(notes, Key.class);
    if (keyed) {
      key.filter(note -> note.flag("required") && !note.flag("read"))
          .ifPresent(
              note ->
                  scope.report(
                      Catalogue.NO_EFFECT,
                      note.site(),
                      "@Key(required)",
                      "on a component that is not read"));
      return;
    }
    Stream.of(
            key.filter(note -> form != Form.OBJECT || !onlyHides(note)),
            Note.find(notes, Default.class))
        .flatMap(Optional::stream)
        .forEach(
            note ->
                scope.report(
                    Catalogue.NO_EFFECT,
                    note.site(),
                    note.shown(),
                    "on a component that has no key"));
  }

  /** A rest has no name, but can be hidden. */
  private static boolean onlyHides(Note key) {
    return Stream.of("value", "aliases", "required").noneMatch(key::states);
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
