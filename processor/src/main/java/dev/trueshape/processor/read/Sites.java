package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.problem.Site;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;

/** Names elements for messages, and finds the line on which to show them. */
final class Sites {
  private Sites() {}

  static Site of(TypeElement type) {
    return new Site(type, String.join(".", ClassName.get(type).simpleNames()));
  }

  /** On javac 17 a record component has no line of its own, but its backing field has. */
  static Site of(RecordComponentElement component) {
    TypeElement record = (TypeElement) component.getEnclosingElement();
    return of(record).member(fieldOf(component).orElse(component));
  }

  static Optional<Element> fieldOf(RecordComponentElement component) {
    return component.getEnclosingElement().getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.FIELD)
        .filter(field -> field.getSimpleName().contentEquals(component.getSimpleName()))
        .<Element>map(field -> field)
        .findFirst();
  }
}
