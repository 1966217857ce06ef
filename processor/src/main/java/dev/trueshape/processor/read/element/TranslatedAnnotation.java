package dev.trueshape.processor.read.element;

import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;

/**
 * One of our annotations, which another library's stands for. It states nothing itself: the {@link
 * AnnotationUse} around it has the values.
 *
 * @param shown what the user wrote, for messages
 */
record TranslatedAnnotation(DeclaredType type, String shown) implements AnnotationMirror {
  @Override
  public DeclaredType getAnnotationType() {
    return type;
  }

  @Override
  public Map<? extends ExecutableElement, ? extends AnnotationValue> getElementValues() {
    return Map.of();
  }
}
