package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;

/** What the numeric constraints share. */
final class Numerals {
  static final Set<TypeFamily> NUMBERS = Set.of(TypeFamily.INTEGER, TypeFamily.FRACTION);
  static final Set<TypeFamily> NUMBERS_OR_TEXT =
      Set.of(TypeFamily.INTEGER, TypeFamily.FRACTION, TypeFamily.STRING);

  /** Far past any double, and small enough that rounding such a number stays quick. */
  private static final int MAX_SCALE = 10_000;

  private Numerals() {}

  /** Returns the number that an attribute spells. */
  static BigDecimal parse(String text) {
    return valueOf(text)
        .filter(number -> Math.abs((long) number.scale()) <= MAX_SCALE)
        .orElseThrow(() -> new IllegalArgumentException('"' + text + "\" is not a usable number"));
  }

  /** Returns the number that a value known at build time is, or spells. */
  static Optional<BigDecimal> valueOf(Object value) {
    try {
      return Optional.of(new BigDecimal(value.toString()));
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }

  /** Returns an expression for the number that {@code value} is, or spells. */
  static CodeBlock operand(LeafType leaf) {
    return CodeBlock.of(leaf == LeafType.STRING ? "in.decimalOf(value)" : "value");
  }

  static String literal(long number) {
    return number + (number == (int) number ? "" : "L");
  }
}
