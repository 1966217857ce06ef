package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @Digits}: a number with at most so many digits before and after its point. */
public record Digits(int integer, int fraction) implements Constraint {
  /** More digits than this are not worth spelling out as a schema's bounds. */
  private static final int MAX_DESCRIBED = 300;

  /** Rejects a negative count. */
  public Digits {
    if (integer < 0 || fraction < 0) {
      throw new IllegalArgumentException("a count of digits cannot be negative");
    }
  }

  @Override
  public Set<TypeFamily> families() {
    return Numerals.NUMBERS_OR_TEXT;
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock number = Numerals.operand(shape.leaf().orElseThrow());
    CodeBlock wrong =
        CodeBlock.of("!$T.hasDigits($L, $L, $L)", Checks.class, number, integer, fraction);
    return List.of(Failure.when(wrong, "digits($L, $L)", integer, fraction));
  }

  @Override
  public boolean allows(Object value) {
    return Checks.hasDigits(Numerals.valueOf(value).orElse(null), integer, fraction);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    if (shape.family() != TypeFamily.STRING && integer <= MAX_DESCRIBED) {
      keywords.accept("exclusiveMinimum", BigDecimal.TEN.pow(integer).negate());
      keywords.accept("exclusiveMaximum", BigDecimal.TEN.pow(integer));
    }
    if (shape.family() == TypeFamily.FRACTION && fraction <= MAX_DESCRIBED) {
      keywords.accept("multipleOf", BigDecimal.ONE.movePointLeft(fraction));
    }
  }
}
