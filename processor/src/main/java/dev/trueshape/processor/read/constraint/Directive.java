package dev.trueshape.processor.read.constraint;

import dev.trueshape.processor.model.shape.ConstraintUse;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.spelling.SpellingReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an annotation asks of the slot it stands on. */
public sealed interface Directive {
  /** Returns the annotation. */
  AnnotationUse annotation();

  /** A static checker is told that null is allowed, or that it is not. */
  record Nullness(AnnotationUse annotation, boolean allowed) implements Directive {}

  /** Text is stripped. */
  record Strip(AnnotationUse annotation) implements Directive {}

  /** The value has another form in the data than its type usually has. */
  record Respell(AnnotationUse annotation, SpellingReader reader) implements Directive {}

  /** A constraint applies. */
  record Constrain(AnnotationUse annotation, ConstraintUse constraintUse, Unwrapping unwrapping)
      implements Directive {}

  /**
   * A {@code ConstraintValidator} class applies, which is yet to be chosen by type.
   *
   * @param composed the constraint that reports in its place, if one does
   */
  record Custom(AnnotationUse annotation, Unwrapping unwrapping, Optional<AnnotationUse> composed)
      implements Directive {}

  /**
   * Returns directives as they apply to what a container holds, which is not unwrapped once more.
   */
  static List<Directive> unwrapped(List<Directive> directives) {
    return directives.stream()
        .map(
            directive ->
                directive instanceof Constrain given
                    ? new Constrain(given.annotation, given.constraintUse, Unwrapping.DEFAULT)
                    : directive instanceof Custom custom
                        ? new Custom(custom.annotation, Unwrapping.DEFAULT, custom.composed)
                        : directive)
        .toList();
  }

  /** Joins two lists, and drops the copies that one annotation leaves in several places. */
  static List<Directive> join(List<Directive> first, List<Directive> second) {
    Map<String, Directive> distinct = new LinkedHashMap<>();
    for (List<Directive> directives : List.of(first, second)) {
      directives.forEach(
          directive ->
              distinct.putIfAbsent(
                  directive.getClass() + directive.annotation().identity(), directive));
    }
    return List.copyOf(distinct.values());
  }

  static <M extends Directive> List<M> only(List<Directive> directives, Class<M> kind) {
    return directives.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
