package dev.trueshape.processor.read;

import dev.trueshape.processor.problem.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;

/**
 * All that the source says about one record component. An annotation lands on the component, its
 * field, its accessor, its constructor parameter or its type, depending on its targets, and an
 * explicit accessor or constructor may have annotations of its own.
 *
 * @param notes the declaration annotations from all those places, and from overridden methods
 * @param members the accessor and the methods it overrides
 */
record ComponentSource(String name, TypeUse type, List<Note> notes, List<Element> members) {

  static ComponentSource of(RecordComponentElement component, Members record) {
    String name = component.getSimpleName().toString();
    Site site = record.siteOf(component);
    List<TypeUse.View> views = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    for (Element declaration : List.of(site.element(), component)) {
      views.add(new TypeUse.View(declaration.asType(), site));
      notes.addAll(Note.on(declaration, site));
    }
    List<Element> members = new ArrayList<>();
    record
        .accessor(name)
        .ifPresent(
            accessor -> {
              members.add(accessor);
              views.add(new TypeUse.View(accessor.getReturnType(), site.shownAt(accessor)));
              notes.addAll(notesOf(accessor, site));
            });
    record
        .parameter(name)
        .ifPresent(
            parameter -> {
              views.add(new TypeUse.View(parameter.asType(), site.shownAt(parameter)));
              notes.addAll(notesOf(parameter, site));
            });
    for (ExecutableElement inherited : record.inherited(name)) {
      Note.on(inherited, site).stream()
          .filter(note -> !note.simpleName().equals("Nullable"))
          .forEach(notes::add);
    }
    return new ComponentSource(name, new TypeUse(views), notes, members);
  }

  /**
   * A member that the compiler supplied has no line. One is known to be explicit only by an
   * annotation that would have reached the field too, had it been written on the component.
   */
  private static List<Note> notesOf(Element member, Site component) {
    return Note.on(member, component).stream()
        .map(
            note ->
                targetsFields(note)
                    ? new Note(note.mirror(), component.shownAt(member), Map.of())
                    : note)
        .toList();
  }

  private static boolean targetsFields(Note note) {
    return note.targets().map(targets -> targets.contains("FIELD")).orElse(true);
  }

  Site site() {
    return type.site();
  }
}
