package dev.trueshape.processor.read.element;

import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Small steps between the compiler's elements and types. */
public final class Mirrors {
  private Mirrors() {}

  /** Returns what holds a member or a type; only a module has nothing around it. */
  public static Element enclosing(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  public static TypeElement elementOf(TypeMirror declaredType) {
    return (TypeElement) ((DeclaredType) declaredType).asElement();
  }
}
