package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @Email}: an RFC 5321 mailbox. */
public record Email() implements Constraint {
  /** Returns this constraint, joined with a pattern unless that is the annotation's default. */
  public static Constraint matching(String regex, List<String> flags) {
    return regex.equals(".*")
        ? new Email()
        : new AllOf(List.of(new Email(), Matches.of(regex, flags, Optional.of("email"))));
  }

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock wrong = CodeBlock.of("!$T.isEmail(value)", Checks.class);
    return List.of(Failure.when(wrong, "format($S)", "email").asCostly());
  }

  @Override
  public boolean allows(Object value) {
    return Checks.isEmail((String) value);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("format", "email");
  }
}
