package dev.trueshape.processor.read;

import dev.trueshape.processor.model.Restriction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an annotation asks of the slot it stands on. */
sealed interface Mark {
  /** Returns the annotation. */
  Note note();

  /** A static checker is told that null is allowed, or that it is not. */
  record Nullness(Note note, boolean allowed) implements Mark {}

  /** Text is stripped. */
  record Strip(Note note) implements Mark {}

  /** A validator of the user's own reads the value. */
  record Delegate(Note note) implements Mark {}

  /** A constraint applies. */
  record Restrict(Note note, Restriction restriction, Unwrapping unwrapping) implements Mark {}

  /** Returns marks as they apply to what a container holds, which is not unwrapped once more. */
  static List<Mark> unwrapped(List<Mark> marks) {
    return marks.stream()
        .map(
            mark ->
                mark instanceof Restrict given
                    ? new Restrict(given.note, given.restriction, Unwrapping.DEFAULT)
                    : mark)
        .toList();
  }

  /** Joins two lists, and drops the copies that one annotation leaves in several places. */
  static List<Mark> join(List<Mark> first, List<Mark> second) {
    Map<String, Mark> distinct = new LinkedHashMap<>();
    for (List<Mark> marks : List.of(first, second)) {
      marks.forEach(mark -> distinct.putIfAbsent(mark.note().identity(), mark));
    }
    return List.copyOf(distinct.values());
  }

  static <M extends Mark> List<M> only(List<Mark> marks, Class<M> kind) {
    return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
