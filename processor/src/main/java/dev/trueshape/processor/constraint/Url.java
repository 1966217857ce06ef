package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Hibernate's {@code @URL}: empty text, or a URL whose protocol the JDK knows.
 *
 * @param protocol the one that it must have, or empty for any; and so for the host
 * @param port the one that it must state, or -1
 */
public record Url(String protocol, String host, int port) implements Constraint {
  private static final String EXPECTED = "expected-url";

  /** Returns this constraint, joined with a pattern unless that is the annotation's default. */
  public Constraint matching(String regex, List<String> flags) {
    return regex.equals(".*")
        ? this
        : new AllOf(List.of(this, Matches.of(regex, flags, Optional.of(EXPECTED))));
  }

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock wrong =
        CodeBlock.of(
            "!value.isEmpty() && !$T.isUrl(value, $L, $L, $L)",
            Checks.class,
            StringLiteral.of(protocol),
            StringLiteral.of(host),
            port);
    return List.of(
        Failure.when(wrong, "format($S)", equals(new Url("", "", -1)) ? "absolute-url" : EXPECTED)
            .asCostly());
  }

  @Override
  public boolean allows(Object value) {
    return value.equals("") || Checks.isUrl((String) value, protocol, host, port);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("format", "uri");
  }
}
