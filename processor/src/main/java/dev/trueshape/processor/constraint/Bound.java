package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A least or a greatest number: {@code @Min}, {@code @DecimalMax}, {@code @Positive} and the like.
 *
 * @param lower whether the limit is the least number
 * @param onText whether it also applies to text that spells a number
 */
public record Bound(BigDecimal limit, boolean lower, boolean inclusive, boolean onText)
    implements Constraint {

  /** Returns a least number. */
  public static Bound min(long limit, boolean inclusive) {
    return new Bound(BigDecimal.valueOf(limit), true, inclusive, false);
  }

  /** Returns a greatest number. */
  public static Bound max(long limit, boolean inclusive) {
    return new Bound(BigDecimal.valueOf(limit), false, inclusive, false);
  }

  /** Returns a bound that is given as text. */
  public static Bound decimal(String limit, boolean lower, boolean inclusive) {
    return new Bound(Numerals.parse(limit), lower, inclusive, true);
  }

  @Override
  public Set<TypeFamily> families() {
    return onText ? Numerals.NUMBERS_OR_TEXT : Numerals.NUMBERS;
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    LeafType leaf = shape.leaf().orElseThrow();
    if (leaf.range().and(range()).equals(leaf.range())) {
      return List.of(); // The Java type holds nothing beyond the limit.
    }
    CodeBlock condition;
    if (leaf.isFloating()) {
      condition = floatingTest(leaf == LeafType.FLOAT);
    } else if (leaf.unboxed().isPrimitive()) {
      Range whole = range().toIntegers();
      BigDecimal end = Objects.requireNonNull(lower ? whole.low() : whole.high()).value();
      condition = CodeBlock.of("value $L $L", lower ? "<" : ">", Numerals.literal(end.longValue()));
    } else {
      condition =
          CodeBlock.of(
              "!$T.$L($L, $L, $L)",
              Checks.class,
              lower ? "isAbove" : "isBelow",
              leaf == LeafType.BIG_INTEGER
                  ? CodeBlock.of("new $T(value)", BigDecimal.class)
                  : Numerals.operand(leaf),
              constant(constants),
              inclusive);
    }
    boolean isLong = limit.scale() == 0 && LeafType.LONG.range().contains(limit);
    Object param = isLong ? Numerals.literal(limit.longValue()) : constant(constants);
    return List.of(
        Failure.when(condition, lower ? "tooSmall($L, $L)" : "tooLarge($L, $L)", param, inclusive));
  }

  /** A float or double stands for the decimal it prints as, so 0.1 is neither side of "0.1". */
  private CodeBlock floatingTest(boolean single) {
    String nearest =
        single ? Float.toString(limit.floatValue()) : Double.toString(limit.doubleValue());
    BigDecimal printed = new BigDecimal(nearest);
    String operator = (lower ? "<" : ">") + (range().contains(printed) ? "" : "=");
    return CodeBlock.of(
        "value $L $L$L", operator, printed.signum() == 0 ? "0" : limit, single ? "f" : "d");
  }

  private CodeBlock constant(Constants constants) {
    return constants.decimal(lower ? "MIN" : "MAX", limit);
  }

  @Override
  public boolean allows(Object value) {
    return Numerals.valueOf(value).filter(range()::contains).isPresent();
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    if (shape.family() != TypeFamily.STRING) {
      String inclusiveKeyword = lower ? "minimum" : "maximum";
      String exclusiveKeyword = lower ? "exclusiveMinimum" : "exclusiveMaximum";
      keywords.accept(inclusive ? inclusiveKeyword : exclusiveKeyword, limit);
    }
  }

  @Override
  public Range range(Shape shape) {
    return shape.family() == TypeFamily.STRING ? Range.ALL : range();
  }

  private Range range() {
    Range.End end = new Range.End(limit, inclusive);
    return lower ? new Range(end, null) : new Range(null, end);
  }
}
