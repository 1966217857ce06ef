package dev.trueshape.processor.read.constraint;

import dev.trueshape.processor.read.element.AnnotationUse;
import javax.lang.model.type.TypeMirror;

/** What a constraint's payload says of a container that the constraint stands on. */
public enum Unwrapping {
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
  static Unwrapping of(AnnotationUse annotation) {
    boolean unwraps = names(annotation, "Unwrap");
    boolean skips = names(annotation, "Skip");
    if (unwraps && skips) {
      throw new IllegalArgumentException("its payload has both Unwrap and Skip");
    }
    return unwraps ? UNWRAP : skips ? SKIP : DEFAULT;
  }

  /** Returns whether an annotation's payload says anything of containers. */
  static boolean isStatedBy(AnnotationUse annotation) {
    return names(annotation, "Unwrap") || names(annotation, "Skip");
  }

  private static boolean names(AnnotationUse annotation, String payload) {
    String name = "(jakarta|javax)\\.validation\\.valueextraction\\.Unwrapping\\." + payload;
    return (annotation.states(ATTRIBUTE) || annotation.attributes().contains(ATTRIBUTE))
        && annotation.list(ATTRIBUTE, Object.class).stream()
            .anyMatch(type -> type instanceof TypeMirror && type.toString().matches(name));
  }
}
