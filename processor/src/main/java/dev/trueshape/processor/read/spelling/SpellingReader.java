package dev.trueshape.processor.read.spelling;

import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.TypeUse;
import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;

/** Reads an annotation that gives a value another form in the data than its type usually has. */
public interface SpellingReader {
  /**
   * Returns whether the annotation is for a type. If not, an array or an optional hands it on to
   * what it holds.
   */
  boolean fits(TypeContext context, AnnotationUse annotation, TypeMirror type);

  /** Returns whether the type's usual shape has no say, so that nothing within it is looked at. */
  default boolean replacesShape() {
    return false;
  }

  /**
   * Returns the type's shape under the annotation, or reports why there is none and returns an
   * unreadable shape.
   *
   * @param usual reads the shape that the type has without it
   */
  Shape read(TypeContext context, AnnotationUse annotation, TypeUse use, Supplier<Shape> usual);
}
