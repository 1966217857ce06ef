package dev.trueshape.processor.read;

import dev.trueshape.processor.problem.Catalogue;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns of Jackson's annotations that a user may expect to shape the data, and that do not. */
final class Jackson {
  private static final String ANNOTATIONS = "com.fasterxml.jackson.annotation.";
  static final String PROPERTY = ANNOTATIONS + "JsonProperty";
  static final String ALIAS = ANNOTATIONS + "JsonAlias";

  private static final Set<String> NAMES = Set.of("JsonProperty", "JsonAlias");
  private static final Set<String> HARMLESS =
      Set.of("JsonPropertyOrder", "JsonPropertyDescription", "JsonClassDescription");

  private Jackson() {}

  /** Warns of the annotations on something whose names are honoured. */
  static void warnBeyondNames(Scope scope, List<Note> notes) {
    warn(scope, notes, NAMES);
    Note.find(notes, PROPERTY)
        .filter(note -> note.states("access") && !note.text("access").matches("AUTO|READ_WRITE"))
        .ifPresent(
            note -> scope.report(Catalogue.JACKSON_IGNORED, note.site(), "@JsonProperty(access)"));
  }

  /** Warns of each of Jackson's annotations but those that say what is so already. */
  static void warn(Scope scope, List<Note> notes, Set<String> alreadySo) {
    Set<String> seen = new HashSet<>(HARMLESS);
    seen.addAll(alreadySo);
    for (Note note : notes) {
      if (isJacksons(note) && !onlyIgnoresUnknownKeys(scope, note) && seen.add(note.simpleName())) {
        scope.report(Catalogue.JACKSON_IGNORED, note.site(), note.shown());
      }
    }
  }

  private static boolean isJacksons(Note note) {
    String name = note.name();
    return name.startsWith("com.fasterxml.jackson.") || name.startsWith("tools.jackson.");
  }

  private static boolean onlyIgnoresUnknownKeys(Scope scope, Note note) {
    return note.simpleName().equals("JsonIgnoreProperties")
        && note.list("value", String.class).isEmpty()
        && !Settings.of(scope.owner, scope.world.hierarchy).rejectsUnknown();
  }
}
