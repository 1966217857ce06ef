package dev.trueshape.internal.cursor;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Stop;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.spi.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Turns a value that was taken from the input into a number, or reports why not. Nothing is
 * truncated, and no work is done on a number before its size is known to be within the limit.
 */
final class Numbers {
  private static final int MAX_ADDED_DIGITS = 10;

  /** For each small scale, the largest decimal whose digits fit a long. */
  private static final BigDecimal[] LARGEST = new BigDecimal[19];

  static {
    for (int scale = 0; scale < LARGEST.length; scale++) {
      LARGEST[scale] = BigDecimal.valueOf(Long.MAX_VALUE, scale);
    }
  }

  private Numbers() {}

  static long toLong(ReadingCursor in, @Nullable Object value, long min, long max) {
    BigDecimal exact = toWhole(in, value);
    if (exact == null) {
      return 0;
    } else if (exact.compareTo(BigDecimal.valueOf(min)) < 0) {
      in.report(Fault.tooSmall(min, true));
    } else if (exact.compareTo(BigDecimal.valueOf(max)) > 0) {
      in.report(Fault.tooLarge(max, true));
    } else if (exact.signum() != 0) {
      return exact.longValue();
    }
    return 0;
  }

  static @Nullable BigInteger toBigInteger(ReadingCursor in, @Nullable Object value) {
    BigDecimal exact = toWhole(in, value);
    if (exact == null) {
      return null;
    }
    BigInteger whole = requireWithinLimit(in, exact).toBigInteger();
    requireFewDigits(in, new BigDecimal(whole)); // An exponent has added its zeros.
    return whole;
  }

  static @Nullable BigDecimal toBigDecimal(ReadingCursor in, @Nullable Object value) {
    Object number = toNumber(in, value, "number");
    return number == null ? null : requireWithinLimit(in, exactly(number));
  }

  /** Returns the nearest double, or the nearest float, which is not the float nearest to that. */
  static double toFloatingPoint(ReadingCursor in, @Nullable Object value, boolean single) {
    Object number = toNumber(in, value, "number");
    if (number == null) {
      return 0;
    }
    double nearest;
    if (number instanceof Numeral || number instanceof BigDecimal) {
      String text = number instanceof Numeral numeral ? numeral.text : number.toString();
      nearest = single ? Float.parseFloat(text) : Double.parseDouble(text);
    } else {
      nearest = single ? ((Number) number).floatValue() : ((Number) number).doubleValue();
    }
    if (Double.isFinite(nearest)) {
      return nearest;
    }
    BigDecimal max = Decimals.of(single ? (Number) Float.MAX_VALUE : (Number) Double.MAX_VALUE);
    in.report(nearest < 0 ? Fault.tooSmall(max.negate(), true) : Fault.tooLarge(max, true));
    return 0;
  }

  /** Returns a number in JSON text as an {@code Object} holds it, losing no digit. */
  static Number toUntyped(TrackingCursor in, Numeral numeral) {
    requireShort(in, numeral);
    BigDecimal exact = Decimals.parse(numeral.text);
    if (numeral.isPlainInteger()) {
      BigInteger whole = exact.toBigInteger();
      return whole.bitLength() < Long.SIZE ? box(whole.longValue()) : whole;
    }
    double nearest = Double.parseDouble(numeral.text);
    return Decimals.keepsDigits(nearest, exact) ? (Number) nearest : requireWithinLimit(in, exact);
  }

  /** Returns an integer as an {@code Integer} if it fits one, or else as a {@code Long}. */
  static Number box(long value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }

  /** Returns a tag in the form that tables hold: any spelling of an int as an {@code Integer}. */
  static @Nullable Object asTag(TrackingCursor in, @Nullable Object tag) {
    if (tag instanceof Enum<?> constant) {
      return constant.name();
    }
    Object number = tag instanceof Integer ? null : asNumber(in, tag);
    if (number == null) {
      return tag;
    }
    try {
      return exactlyAsWhole(number).intValueExact();
    } catch (ArithmeticException notAnInt) {
      return tag;
    }
  }

  private static @Nullable BigDecimal toWhole(ReadingCursor in, @Nullable Object value) {
    boolean key = value instanceof String text && in.isOnKey() && Decimals.isCanonicalInteger(text);
    Object number = toNumber(in, key ? new Numeral(String.valueOf(value)) : value, "integer");
    BigDecimal exact = number == null ? null : exactlyAsWhole(number);
    if (exact != null && !Decimals.isWhole(exact)) {
      in.reportKind("integer", Kind.NUMBER);
      return null;
    }
    return exact;
  }

  /**
   * Returns a numeral or a finite number of the JDK's own, or reports that the value is neither.
   */
  private static @Nullable Object toNumber(
      ReadingCursor in, @Nullable Object value, String expected) {
    boolean coerced = in.coercing && value instanceof String;
    Object number = asNumber(in, coerced ? numeralOf(String.valueOf(value).strip()) : value);
    if (number == null && value instanceof Number) {
      in.expectFinite(Double.NaN);
    } else if (number == null) {
      in.reportKind(expected, Kind.of(value));
    }
    return number;
  }

  /** Returns a numeral or a finite number of the JDK's own, or null if the value is neither. */
  static @Nullable Object asNumber(TrackingCursor in, @Nullable Object value) {
    if (value instanceof Numeral numeral) {
      return requireShort(in, numeral);
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return value;
    } else if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue()) ? value : null;
    } else if (value instanceof BigDecimal || value instanceof BigInteger) {
      return requireFewDigits(in, Decimals.of((Number) value));
    }
    // Any other Number, such as a parser's lazy one, is only known exactly by its text.
    return value instanceof Number ? asNumber(in, numeralOf(value.toString())) : null;
  }

  private static @Nullable Numeral numeralOf(String text) {
    return Decimals.isNumeral(text) ? new Numeral(text) : null;
  }

  private static BigDecimal exactly(Object number) {
    return number instanceof Numeral numeral
        ? Decimals.parse(numeral.text)
        : Decimals.of((Number) number);
  }

  private static BigDecimal exactlyAsWhole(Object number) {
    return number instanceof Number given ? Decimals.ofWhole(given) : exactly(number);
  }

  static Numeral requireShort(TrackingCursor in, Numeral numeral) {
    int max = in.options.maxNumberLength();
    if (numeral.text.length() > max && numeral.digits() > max) {
      throw tooLong(in);
    }
    return numeral;
  }

  /** Holds the digits and the exponent of a number that is to stay exact against the limit. */
  static BigDecimal requireWithinLimit(TrackingCursor in, BigDecimal exact) {
    if (in.quickNumbers && isShort(exact)) {
      return exact;
    } else if (Math.abs((long) exact.scale()) > in.options.maxNumberLength()) {
      throw tooLong(in);
    }
    // As text it may gain leading zeros or an exponent, and must still be short enough to read.
    if (requireFewDigits(in, exact).precision() > in.options.maxNumberLength() - MAX_ADDED_DIGITS) {
      requireShort(in, new Numeral(exact.toString()));
    }
    return exact;
  }

  /** Comparing at the same scale is the one test of a decimal's size that is always cheap. */
  private static boolean isShort(BigDecimal exact) {
    int scale = exact.scale();
    return scale >= 0 && scale < LARGEST.length && exact.abs().compareTo(LARGEST[scale]) <= 0;
  }

  private static BigDecimal requireFewDigits(TrackingCursor in, BigDecimal exact) {
    // Counting the digits of a huge number is itself slow, so its bits are looked at first.
    int max = in.options.maxNumberLength();
    if (exact.unscaledValue().bitLength() > 4L * max || exact.precision() > max) {
      throw tooLong(in);
    }
    return exact;
  }

  private static Stop tooLong(TrackingCursor in) {
    return Stop.here(Finding.limit("maxNumberLength", in.options.maxNumberLength()));
  }
}
