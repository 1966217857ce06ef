package dev.trueshape.processor.read;

import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Using;
import dev.trueshape.processor.constraint.AllOf;
import dev.trueshape.processor.model.Constraint;
import dev.trueshape.processor.model.Message;
import dev.trueshape.processor.model.Restriction;
import dev.trueshape.processor.problem.Catalogue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.type.TypeMirror;

/** Turns annotations into marks, opening those that are repeated or composed. */
final class MarkReader {
  private static final Set<String> NOT_PLACEHOLDERS = Set.of("message", "groups", "payload");

  private static final Set<String> NON_NULL = Set.of("NonNull", "Nonnull", "NotNull");

  private final Scope scope;

  /** The composed annotations that are being opened, as annotations may annotate each other. */
  private final Set<String> opening = new HashSet<>();

  MarkReader(Scope scope) {
    this.scope = scope;
  }

  /** Of an annotation's copies only the first is read, as a later one may have no line. */
  List<Mark> read(List<Note> notes) {
    Set<String> seen = new HashSet<>();
    return notes.stream()
        .filter(note -> seen.add(note.identity()))
        .flatMap(note -> read(note).stream())
        .toList();
  }

  private List<Mark> read(Note note) {
    if (!note.isResolved()) {
      throw new Unresolved(note.site());
    } else if (note.simpleName().equals("Nullable")) {
      return List.of(new Mark.Nullness(note, true));
    } else if (NON_NULL.contains(note.simpleName()) && !note.isStandard("constraints.NotNull")) {
      return List.of(new Mark.Nullness(note, false));
    } else if (note.is(Trim.class)) {
      return List.of(new Mark.Strip(note));
    } else if (note.is(Using.class)) {
      return List.of(new Mark.Delegate(note));
    } else if (note.isStandard("groups.ConvertGroup") || note.isStandard("GroupSequence")) {
      return refuse(note, "Trueshape has no groups");
    }
    Optional<Function<Note, Constraint>> row = ConstraintTable.rowOf(note);
    if (row.isPresent()) {
      return hasGroups(note)
          ? refuseGroups(note)
          : restrict(note, row.get(), note.states("message"));
    }
    List<Note> repeated = note.repeated();
    return repeated.isEmpty() ? open(note) : read(repeated);
  }

  private List<Mark> restrict(Note note, Function<Note, Constraint> row, boolean hasMessage) {
    try {
      return List.of(mark(note, row.apply(note), hasMessage));
    } catch (IllegalArgumentException senseless) {
      return illFormed(note, String.valueOf(senseless.getMessage()));
    }
  }

  private List<Mark> illFormed(Note note, String flaw) {
    scope.report(Catalogue.BAD_CONSTRAINT, note.site(), note.shown(), flaw);
    return List.of();
  }

  /** Returns the marks that an annotation of the user's own is composed of. */
  private List<Mark> open(Note note) {
    if (note.name().startsWith("java.lang.") || opening.contains(note.name())) {
      return List.of();
    }
    Composition composition = new Composition(note);
    Optional<String> flaw = composition.flaw();
    if (flaw.isPresent()) {
      return illFormed(note, flaw.get());
    }
    opening.add(note.name());
    // A nullness annotation on another annotation describes that one to some tool, not the slot.
    List<Mark> parts = new ArrayList<>(read(composition.parts()));
    parts.removeIf(Mark.Nullness.class::isInstance);
    opening.remove(note.name());
    Optional<String> obstacle = composition.obstacle();
    if (obstacle.isPresent()) {
      return refuse(note, obstacle.get());
    } else if (!parts.isEmpty() && hasGroups(note)) {
      return refuseGroups(note);
    }
    return composition.reportsAsOne() ? asOne(note, parts) : parts;
  }

  private List<Mark> asOne(Note note, List<Mark> parts) {
    List<Constraint> constraints =
        Mark.only(parts, Mark.Restrict.class).stream()
            .map(part -> part.restriction().constraint())
            .toList();
    List<Mark> marks = new ArrayList<>(parts);
    marks.removeIf(Mark.Restrict.class::isInstance);
    // Only Hibernate Validator has the bundle that its own default messages name.
    boolean hasMessage =
        note.attributes().contains("message")
            && !note.text("message").startsWith("{org.hibernate.");
    marks.addAll(restrict(note, unused -> new AllOf(constraints), hasMessage));
    return marks;
  }

  private static Mark mark(Note note, Constraint constraint, boolean hasMessage) {
    Optional<Message> message = hasMessage ? messageOf(note) : Optional.empty();
    return new Mark.Restrict(
        note, new Restriction(constraint, note.shown(), message, note.site()), Unwrapping.of(note));
  }

  private static Optional<Message> messageOf(Note note) {
    String template = note.text("message");
    Map<String, Object> attributes = new TreeMap<>();
    for (String name : note.attributes()) {
      if (template.contains("{") && !NOT_PLACEHOLDERS.contains(name)) {
        Object value = note.value(name);
        attributes.put(
            name,
            value instanceof List<?> items
                ? items.stream().map(String::valueOf).toList()
                : value.toString());
      }
    }
    return template.isEmpty() ? Optional.empty() : Optional.of(new Message(template, attributes));
  }

  private static boolean hasGroups(Note note) {
    return note.attributes().contains("groups")
        && note.list("groups", Object.class).stream()
            .filter(TypeMirror.class::isInstance)
            .anyMatch(
                group ->
                    !group.toString().matches("(jakarta|javax)\\.validation\\.groups\\.Default"));
  }

  private List<Mark> refuseGroups(Note note) {
    return refuse(note, "it names a group, and Trueshape has no groups");
  }

  private List<Mark> refuse(Note note, String reason) {
    scope.report(Catalogue.UNENFORCEABLE, note.site(), note.shown(), reason);
    return List.of();
  }
}
