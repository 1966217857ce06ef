package dev.trueshape.internal.value;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.limit.NumberLimit;
import dev.trueshape.internal.text.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The exact values of the numbers that a source gives, which are numerals or the JDK's own. */
public final class Numbers {
  private Numbers() {}

  /** Returns a numeral or a finite number of the JDK's own, or null if the value is neither. */
  public static @Nullable Object asNumber(@Nullable Object value, Options options) {
    if (value instanceof Numeral numeral) {
      NumberLimit.requireShort(numeral.text, options);
      return numeral;
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return value;
    } else if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue()) ? value : null;
    } else if (value instanceof BigDecimal || value instanceof BigInteger) {
      return NumberLimit.requireFewDigits(Decimals.of((Number) value), options);
    }
    // Any other Number, such as a parser's lazy one, is only known exactly by its text.
    return value instanceof Number ? asNumber(Numeral.parse(value.toString()), options) : null;
  }

  /** Returns the value of what {@link #asNumber} gave. */
  public static BigDecimal exactly(Object number) {
    return number instanceof Numeral numeral
        ? Decimals.parse(numeral.text)
        : Decimals.of((Number) number);
  }

  /** Does as {@link #exactly}, for a number that is wanted as an integer. */
  public static BigDecimal exactlyAsWhole(Object number) {
    return number instanceof Number given ? Decimals.ofWhole(given) : exactly(number);
  }

  /** Returns a number in JSON text as an {@code Object} holds it, losing no digit. */
  public static Number toUntyped(Numeral numeral, Options options) {
    NumberLimit.requireShort(numeral.text, options);
    BigDecimal exact = Decimals.parse(numeral.text);
    if (numeral.isPlainInteger()) {
      BigInteger whole = exact.toBigInteger();
      return whole.bitLength() < Long.SIZE ? box(whole.longValue()) : whole;
    }
    double nearest = Double.parseDouble(numeral.text);
    return Decimals.keepsDigits(nearest, exact)
        ? (Number) nearest
        : NumberLimit.requireExact(exact, options);
  }

  /** Returns an integer as an {@code Integer} if it fits one, or else as a {@code Long}. */
  public static Number box(long value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  /** Returns a tag in the form that tables hold: any spelling of an int as an {@code Integer}. */
  public static @Nullable Object asTag(@Nullable Object tag, Options options) {
    if (tag instanceof Enum<?> constant) {
      return constant.name();
    }
    Object number = tag instanceof Integer ? null : asNumber(tag, options);
    if (number == null) {
      return tag;
    }
    try {
      return exactlyAsWhole(number).intValueExact();
    } catch (ArithmeticException notAnInt) {
      return tag;
    }
  }
}
