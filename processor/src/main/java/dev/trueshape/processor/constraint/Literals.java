package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.trueshape.processor.model.Constraint;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @OneOf}: text that is one of a few literals. */
public record Literals(List<String> literals) implements Constraint {
  @Override
  public Set<Family> families() {
    return Set.of(Family.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock items =
        literals.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(",$W"));
    CodeBlock allowed =
        constants.constant(
            "LITERALS",
            ParameterizedTypeName.get(List.class, String.class),
            CodeBlock.of("$T.of($L)", List.class, items));
    return List.of(
        Failure.when(
            CodeBlock.of("!$L.contains(value)", allowed), "notAllowed($L.toArray())", allowed));
  }

  @Override
  public boolean allows(Object value) {
    return literals.contains(value);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("enum", literals.stream().distinct().toList());
  }

  @Override
  public Optional<List<String>> candidates() {
    return Optional.of(literals);
  }
}
