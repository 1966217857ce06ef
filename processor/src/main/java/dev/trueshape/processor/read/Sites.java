package dev.trueshape.processor.read;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.problem.Site;
import javax.lang.model.element.TypeElement;

/** Names types for messages. */
final class Sites {
  private Sites() {}

  static Site of(TypeElement type) {
    return new Site(type, String.join(".", ClassName.get(type).simpleNames()));
  }
}
