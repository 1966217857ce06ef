package dev.trueshape.processor.read;

import javax.lang.model.type.TypeMirror;

/** What a constraint's payload says of a container that the constraint stands on. */
enum Unwrapping {
  /** Nothing, so the type and the constraint decide. */
  DEFAULT,
  /** The constraint is for what the container holds. */
  UNWRAP,
  /** The constraint is for the container itself. */
  SKIP;

  static final String ATTRIBUTE = "payload";

  /**
   * Returns what an annotation asks for.
   *
   * @throws IllegalArgumentException if it asks for both
   */
  static Unwrapping of(Note note) {
    boolean unwraps = names(note, "Unwrap");
    boolean skips = names(note, "Skip");
    if (unwraps && skips) {
      throw new IllegalArgumentException("its payload has both Unwrap and Skip");
    }
    return unwraps ? UNWRAP : skips ? SKIP : DEFAULT;
  }

  /** Returns whether an annotation's payload says anything of containers. */
  static boolean isStatedBy(Note note) {
    return names(note, "Unwrap") || names(note, "Skip");
  }

  private static boolean names(Note note, String payload) {
    String name = "(jakarta|javax)\\.validation\\.valueextraction\\.Unwrapping\\." + payload;
    return (note.states(ATTRIBUTE) || note.attributes().contains(ATTRIBUTE))
        && note.list(ATTRIBUTE, Object.class).stream()
            .anyMatch(type -> type instanceof TypeMirror && type.toString().matches(name));
  }
}
