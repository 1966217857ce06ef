package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Hibernate's {@code @CreditCardNumber}: digits that end in their Luhn check digit.
 *
 * @param skipsOthers whether other characters may stand among them
 */
public record CardNumber(boolean skipsOthers) implements Constraint {
  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock wrong = CodeBlock.of("!$T.hasCheckDigit(value, $L)", Checks.class, skipsOthers);
    return List.of(Failure.when(wrong, "format($S)", "credit-card"));
  }

  @Override
  public boolean allows(Object value) {
    return Checks.hasCheckDigit((String) value, skipsOthers);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("pattern", skipsOthers ? "[0-9]$" : "^[0-9]+$");
  }
}
