package dev.trueshape.internal.limit;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.math.BigDecimal;

/** Holds numbers against {@code maxNumberLength}, before any work is done that grows with them. */
public final class NumberLimit {
  private static final int MAX_ADDED_DIGITS = 10;

  /** The most digits in the text of a decimal that {@link #fitsLong}. */
  private static final int DIGITS_OF_A_LONG = 22;

  /** For each small scale, the largest decimal whose digits fit a long. */
  private static final BigDecimal[] LARGEST = new BigDecimal[19];

  static {
    for (int scale = 0; scale < LARGEST.length; scale++) {
      LARGEST[scale] = BigDecimal.valueOf(Long.MAX_VALUE, scale);
    }
  }

  private NumberLimit() {}

  /** Counts the digits of a number's text, those of an exponent included. */
  public static void requireShort(String numeral, Options options) {
    int digits = 0;
    for (int i = 0; numeral.length() > options.maxNumberLength && i < numeral.length(); i++) {
      digits += Character.isDigit(numeral.charAt(i)) ? 1 : 0;
    }
    if (digits > options.maxNumberLength) {
      throw exceeded(options);
    }
  }

  /** Looks at the digits and the exponent of a number that is to stay exact, and returns it. */
  public static BigDecimal requireExact(BigDecimal exact, Options options) {
    int max = options.maxNumberLength;
    if (max >= DIGITS_OF_A_LONG && fitsLong(exact)) {
      return exact;
    } else if (Math.abs((long) exact.scale()) > max) {
      throw exceeded(options);
    }
    // As text it may gain leading zeros or an exponent, and must still be short enough to read.
    if (requireFewDigits(exact, options).precision() > max - MAX_ADDED_DIGITS) {
      requireShort(exact.toString(), options);
    }
    return exact;
  }

  /** Comparing at the same scale is the one test of a decimal's size that is always cheap. */
  private static boolean fitsLong(BigDecimal exact) {
    int scale = exact.scale();
    return scale >= 0 && scale < LARGEST.length && exact.abs().compareTo(LARGEST[scale]) <= 0;
  }

  /** Looks at the digits alone, and returns the number. */
  public static BigDecimal requireFewDigits(BigDecimal exact, Options options) {
    // Counting the digits of a huge number is itself slow, so its bits are looked at first.
    int max = options.maxNumberLength;
    if (exact.unscaledValue().bitLength() > 4L * max || exact.precision() > max) {
      throw exceeded(options);
    }
    return exact;
  }

  private static FatalViolation exceeded(Options options) {
    return FatalViolation.here(RawViolation.limit("maxNumberLength", options.maxNumberLength));
  }
}
