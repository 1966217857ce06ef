package dev.trueshape.processor.read.constraint;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.processor.read.context.TypeContext;
import dev.trueshape.processor.read.element.AnnotationUse;
import dev.trueshape.processor.read.element.RecordMembers;
import dev.trueshape.spi.CustomConstraint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Spells an annotation as an expression that makes it again at run time. */
final class AnnotationLiteral {
  private final TypeContext context;
  private final Site site;

  private AnnotationLiteral(TypeContext context, Site site) {
    this.context = context;
    this.site = site;
  }

  /** Writes {@code CustomConstraint.annotation(Prefixed.class, "value", "P-")}. */
  static CodeBlock of(TypeContext context, AnnotationUse annotation) {
    return new AnnotationLiteral(context, annotation.site()).literal(annotation);
  }

  private CodeBlock literal(Object value) {
    if (value instanceof AnnotationUse annotation) {
      return annotation(annotation);
    } else if (value instanceof List<?> items) {
      return CodeBlock.of(
          "$T.of($L)",
          List.class,
          items.stream().map(this::literal).collect(CodeBlock.joining(",$W")));
    } else if (value instanceof TypeMirror type) {
      return CodeBlock.of("$T.class", context.nameOf(context.round.types.erasure(type), site));
    } else if (value instanceof String text) {
      return StringLiteral.of(text);
    } else if (value instanceof Character c) {
      return CodeBlock.of("(char) $L", (int) c);
    } else if (value instanceof Boolean || value instanceof Integer) {
      return CodeBlock.of("$L", value);
    }
    // That spells every other number, NaN and the least long among them.
    return CodeBlock.of("$T.valueOf($S)", value.getClass(), value);
  }

  private CodeBlock annotation(AnnotationUse annotation) {
    context.use(annotation.type(), site);
    List<CodeBlock> arguments =
        new ArrayList<>(List.of(CodeBlock.of("$T.class", ClassName.get(annotation.type()))));
    annotation.methods().stream()
        .sorted(Comparator.comparing(RecordMembers::nameOf))
        .forEach(
            attribute -> {
              String name = RecordMembers.nameOf(attribute);
              if (annotation.states(name)) {
                boolean isArray = attribute.getReturnType().getKind() == TypeKind.ARRAY;
                arguments.add(
                    CodeBlock.of(
                        "$L, $L",
                        StringLiteral.of(name),
                        literal(
                            isArray
                                ? annotation.list(name, Object.class)
                                : annotation.value(name))));
              }
            });
    return CodeBlock.of(
        "$T.annotation($L)", CustomConstraint.class, CodeBlock.join(arguments, ",$W"));
  }
}
