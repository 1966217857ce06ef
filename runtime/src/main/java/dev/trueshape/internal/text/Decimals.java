package dev.trueshape.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Exact decimal values of numbers and of text. */
public final class Decimals {
  /** An exponent past every limit, which a scale can still hold. */
  private static final long HUGE_EXPONENT = 1_000_000_000;

  private static final int DIGITS_A_DOUBLE_KEEPS = 15;
  private static final int DIGITS_A_FLOAT_KEEPS = 6;

  private Decimals() {}

  /** Returns a finite number of the JDK's own as a decimal: a double as its shortest one. */
  public static BigDecimal of(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger whole) {
      return new BigDecimal(whole);
    } else if (number instanceof Double || number instanceof Float) {
      return shortest(number);
    }
    return BigDecimal.valueOf(number.longValue());
  }

  /** Before JDK 19, toString may give needless digits: 2e23 prints as 1.9999999999999998E23. */
  private static BigDecimal shortest(Number number) {
    BigDecimal printed = new BigDecimal(number.toString());
    boolean single = number instanceof Float;
    for (int digits = digitsKept(number); digits < printed.precision(); digits++) {
      BigDecimal shorter = new BigDecimal(number.doubleValue()).round(new MathContext(digits));
      String text = shorter.toString();
      double back = single ? Float.parseFloat(text) : Double.parseDouble(text);
      if (back == number.doubleValue()) {
        return shorter.stripTrailingZeros();
      }
    }
    return printed;
  }

  private static int digitsKept(Number number) {
    return number instanceof Float ? DIGITS_A_FLOAT_KEEPS : DIGITS_A_DOUBLE_KEEPS;
  }

  /**
   * Does as {@link #of}, for a number that is wanted as an integer. A large double is one already,
   * and its shortest decimal is another: 2^62 prints as 4611686018427388000. Only beyond the longs
   * is a decimal as short as 1e23 taken for what was meant.
   */
  public static BigDecimal ofWhole(Number number) {
    BigDecimal decimal = of(number);
    if (!(number instanceof Double || number instanceof Float)) {
      return decimal;
    }
    boolean meant =
        Math.abs(number.doubleValue()) > 0x1p63 && decimal.precision() <= digitsKept(number);
    return meant ? decimal : new BigDecimal(number.doubleValue());
  }

  /** Returns a finite double or float as {@code toString} spells it from JDK 19 on. */
  public static String textOf(Number number) {
    String printed = number.toString();
    // Earlier JDKs give needless digits only to numbers that are large or small enough for this.
    if (printed.indexOf('E') < 0) {
      return printed;
    }
    BigDecimal shortest = shortest(number).stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    String digits = shortest.scaleByPowerOfTen(-exponent).toString();
    return digits + (shortest.precision() == 1 ? ".0E" : "E") + exponent;
  }

  /**
   * Returns whether text is a JSON number, where a leading plus sign or leading zeros may stand.
   */
  public static boolean isNumeral(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int at = Ascii.skipDigits(text, start);
    if (at > start && text.startsWith(".", at)) {
      start = at + 1;
      at = Ascii.skipDigits(text, start);
    }
    if (at > start && (text.startsWith("e", at) || text.startsWith("E", at))) {
      start = at + (text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? 2 : 1);
      at = Ascii.skipDigits(text, start);
    }
    return at > start && at == text.length();
  }

  /** Returns whether text is an integer as it is printed: the one spelling of a map's key. */
  public static boolean isCanonicalInteger(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    return text.length() > start
        && Ascii.skipDigits(text, start) == text.length()
        && (text.charAt(start) != '0' || text.length() == 1);
  }

  /** Returns the value of a numeral. An exponent too large to hold is cut to one that is huge. */
  public static BigDecimal parse(String numeral) {
    int e = Math.max(numeral.indexOf('e'), numeral.indexOf('E'));
    if (e < 0) {
      return new BigDecimal(numeral);
    }
    long exponent = 0;
    for (int i = e + 1; i < numeral.length(); i++) {
      if (Ascii.isDigit(numeral.charAt(i))) {
        exponent = Math.min(exponent * 10 + (numeral.charAt(i) - '0'), HUGE_EXPONENT);
      }
    }
    return new BigDecimal(numeral.substring(0, e))
        .scaleByPowerOfTen((int) (numeral.charAt(e + 1) == '-' ? -exponent : exponent));
  }

  /** Returns the number that any text spells for {@code BigDecimal}, or null if it spells none. */
  public static @Nullable BigDecimal tryParse(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  /** Returns whether a number has no fraction, without expanding a huge exponent. */
  public static boolean isWhole(BigDecimal number) {
    return number.signum() == 0
        || number.scale() <= 0
        || (number.scale() < number.precision()
            && number.unscaledValue().mod(BigInteger.TEN.pow(number.scale())).signum() == 0);
  }

  /** Returns whether a double stands for a decimal without losing any of its digits. */
  public static boolean keepsDigits(double nearest, BigDecimal exact) {
    if (!Double.isFinite(nearest)) {
      return false;
    }
    return (exact.precision() <= DIGITS_A_DOUBLE_KEEPS && Math.abs(nearest) >= Double.MIN_NORMAL)
        || of(nearest).compareTo(exact) == 0
        // Before JDK 19 a double may print with more digits than it needs, and stored text has
        // them.
        || new BigDecimal(Double.toString(nearest)).compareTo(exact) == 0;
  }
}
