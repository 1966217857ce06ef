package dev.trueshape.spi;

import dev.trueshape.internal.custom.AnnotationHandler;
import dev.trueshape.internal.custom.ValidatorUse;
import java.lang.annotation.Annotation;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** One use of a constraint whose logic is a {@code ConstraintValidator} class of the user's own. */
public interface CustomConstraint {
  /**
   * Returns such a use. No instance of the class is made yet.
   *
   * @param constructor its constructor without parameters, if generated code can call one
   * @param annotation what it is initialized with
   * @param composed the constraint that reports in its place, if one does
   */
  static CustomConstraint of(
      Class<?> validator,
      @Nullable Callable<?> constructor,
      Annotation annotation,
      @Nullable Annotation composed) {
    return new CustomConstraintHandle(
        new ValidatorUse(validator, constructor, annotation, composed));
  }

  /**
   * Returns an annotation, given the attributes that are stated as alternating names and values. An
   * array is given as a list, and an enum's constant by its name.
   */
  static Annotation annotation(Class<? extends Annotation> type, Object... attributes) {
    return AnnotationHandler.create(type, attributes);
  }
}
