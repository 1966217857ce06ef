package dev.trueshape.processor.read.element;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.diagnostic.Site;
import javax.lang.model.element.TypeElement;

/** Names types for messages. */
public final class Sites {
  private Sites() {}

  public static Site of(TypeElement type) {
    return new Site(type, String.join(".", ClassName.get(type).simpleNames()));
  }
}
