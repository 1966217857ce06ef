package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** {@code @OneOf}: text that is one of a few literals. */
public record Literals(List<String> literals) implements Constraint {
  private static final int MAX_IN_ONE_CALL = 400;

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock allowed = constant(literals, constants);
    return List.of(
        Failure.when(
            CodeBlock.of("!$L.contains(value)", allowed), "notAllowed($L.toArray())", allowed));
  }

  /** A long list is joined from its halves, so that no one initializer grows too large. */
  private static CodeBlock constant(List<String> texts, Constants constants) {
    int half = texts.size() / 2;
    CodeBlock list =
        texts.size() <= MAX_IN_ONE_CALL
            ? CodeBlock.of(
                "$T.of($L)",
                List.class,
                texts.stream().map(StringLiteral::of).collect(CodeBlock.joining(",$W")))
            : CodeBlock.of(
                "$T.concat($L.stream(), $L.stream()).toList()",
                Stream.class,
                constant(texts.subList(0, half), constants),
                constant(texts.subList(half, texts.size()), constants));
    return constants.constant(
        "LITERALS", ParameterizedTypeName.get(List.class, String.class), list);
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
