package dev.trueshape.processor.read.element;

import com.palantir.javapoet.ClassName;
import dev.trueshape.annotations.Validated;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Names the generated classes. {@code Validators.forType} finds them by the same rule. */
public final class ValidatorNames {
  private ValidatorNames() {}

  /** Returns the name of a type's validator. */
  public static ClassName of(TypeElement type) {
    ClassName name = ClassName.get(type);
    String simple =
        AnnotationUse.find(AnnotationUse.on(type), Validated.class)
            .map(annotation -> annotation.text("className"))
            .filter(ValidatorNames::isLegal)
            .orElse(String.join("_", name.simpleNames()) + "Validator");
    return ClassName.get(name.packageName(), simple);
  }

  public static boolean isLegal(String simpleName) {
    return SourceVersion.isIdentifier(simpleName)
        && !SourceVersion.isKeyword(simpleName)
        && !Set.of("var", "yield", "record", "sealed", "permits").contains(simpleName);
  }
}
