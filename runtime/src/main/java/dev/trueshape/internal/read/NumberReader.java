package dev.trueshape.internal.read;

import dev.trueshape.internal.check.InstanceChecks;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.limit.NumberLimit;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.value.Numeral;
import dev.trueshape.internal.violation.RawViolation;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numbers. Nothing is truncated, and a wrong one is read as null or zero. */
public final class NumberReader {
  private NumberReader() {}

  /** Reads a whole number within a range. */
  public static long readLong(ValidationContext in, long min, long max) {
    long value = in.source().tryLong(min, max);
    return value != Source.NO_LONG ? value : takeLong(in, min, max);
  }

  private static long takeLong(ValidationContext in, long min, long max) {
    return toLong(in, NextValue.takeScalar(in), min, max);
  }

  static long toLong(ValidationContext in, @Nullable Object value, long min, long max) {
    BigDecimal exact = toWhole(in, value);
    if (exact == null) {
      return 0;
    } else if (exact.compareTo(BigDecimal.valueOf(min)) < 0) {
      in.report(RawViolation.tooSmall(min, true));
    } else if (exact.compareTo(BigDecimal.valueOf(max)) > 0) {
      in.report(RawViolation.tooLarge(max, true));
    } else if (exact.signum() != 0) {
      return exact.longValue();
    }
    return 0;
  }

  /** Reads a whole number. */
  public static @Nullable BigInteger readBigInteger(ValidationContext in) {
    return toBigInteger(in, NextValue.takeScalar(in));
  }

  private static @Nullable BigInteger toBigInteger(ValidationContext in, @Nullable Object value) {
    BigDecimal exact = toWhole(in, value);
    if (exact == null) {
      return null;
    }
    BigInteger whole = NumberLimit.requireExact(exact, in.options()).toBigInteger();
    // An exponent has added its zeros.
    NumberLimit.requireFewDigits(new BigDecimal(whole), in.options());
    return whole;
  }

  /** Reads a number with all of its digits. */
  public static @Nullable BigDecimal readBigDecimal(ValidationContext in) {
    BigDecimal value = in.source().tryDecimal();
    return value != null ? value : toBigDecimal(in, NextValue.takeScalar(in));
  }

  static @Nullable BigDecimal toBigDecimal(ValidationContext in, @Nullable Object value) {
    Object number = toNumber(in, value, "number");
    return number == null ? null : NumberLimit.requireExact(Numbers.exactly(number), in.options());
  }

  /** Reads a number as the nearest double. */
  public static double readDouble(ValidationContext in) {
    double value = in.source().tryDouble();
    return Double.isNaN(value) ? toFloatingPoint(in, NextValue.takeScalar(in), false) : value;
  }

  /** Reads a number as the nearest float, which is not the float nearest to the nearest double. */
  public static float readFloat(ValidationContext in) {
    return (float) toFloatingPoint(in, NextValue.takeScalar(in), true);
  }

  /** Reads a number of a class, which may also come as a string. */
  public static @Nullable Number readQuoted(ValidationContext in, Class<?> type) {
    boolean whole = type != BigDecimal.class && type != Double.class && type != Float.class;
    Object value = NextValue.takeScalar(in);
    if (value instanceof String text
        && (whole ? Decimals.isCanonicalInteger(text) : Decimals.isNumeral(text))) {
      value = new Numeral(text);
    } else if (value != null && Kind.of(value) != Kind.NUMBER && !in.isCoercing()) {
      String expected = whole ? "integer" : "number";
      in.report(
          RawViolation.of(
              "type." + expected + ".text", "expected", expected, "found", Kind.of(value).label()));
      if (type == BigDecimal.class || type == BigInteger.class) {
        return null;
      }
      value = 0;
    }
    if (type == Long.class) {
      return toLong(in, value, Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (type == Integer.class) {
      return (int) toLong(in, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (type == Short.class) {
      return (short) toLong(in, value, Short.MIN_VALUE, Short.MAX_VALUE);
    } else if (type == Byte.class) {
      return (byte) toLong(in, value, Byte.MIN_VALUE, Byte.MAX_VALUE);
    } else if (type == Double.class) {
      return toFloatingPoint(in, value, false);
    } else if (type == Float.class) {
      return (float) toFloatingPoint(in, value, true);
    }
    return whole ? toBigInteger(in, value) : toBigDecimal(in, value);
  }

  private static double toFloatingPoint(
      ValidationContext in, @Nullable Object value, boolean single) {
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
    in.report(
        nearest < 0 ? RawViolation.tooSmall(max.negate(), true) : RawViolation.tooLarge(max, true));
    return 0;
  }

  static @Nullable BigDecimal toWhole(ValidationContext in, @Nullable Object value) {
    Object given =
        value instanceof String text && in.isOnKey() && Decimals.isCanonicalInteger(text)
            ? new Numeral(text)
            : value;
    Object number = toNumber(in, given, "integer");
    BigDecimal exact = number == null ? null : Numbers.exactlyAsWhole(number);
    if (exact != null && !Decimals.isWhole(exact)) {
      in.reportKind("integer", Kind.NUMBER);
      return null;
    }
    return exact;
  }

  /** Returns a numeral or a finite number of the JDK's own, or reports that it is neither. */
  private static @Nullable Object toNumber(
      ValidationContext in, @Nullable Object value, String expected) {
    Object given =
        in.isCoercing() && value instanceof String text ? Numeral.parse(text.strip()) : value;
    Object number = Numbers.asNumber(given, in.options());
    if (number == null && value instanceof Number) {
      InstanceChecks.expectFinite(in, Double.NaN);
    } else if (number == null) {
      in.reportKind(expected, Kind.of(value));
    }
    return number;
  }
}
