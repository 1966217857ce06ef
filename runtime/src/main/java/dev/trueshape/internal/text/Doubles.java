package dev.trueshape.internal.text;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Turns a decimal significand and exponent into the nearest double, where that can be done with a
 * few machine operations. The methods are those of Clinger, "How to Read Floating Point Numbers
 * Accurately" (1990), and of Lemire, "Number Parsing at a Gigabyte per Second" (2021).
 */
public final class Doubles {
  private static final int MIN_EXPONENT = -342;
  private static final int MAX_EXPONENT = 308;
  private static final double[] EXACT_POWERS_OF_TEN = new double[23];

  /** The top 64 bits of each power of five, or zero until it is needed. Racing threads agree. */
  private static final AtomicLongArray POWERS_OF_FIVE =
      new AtomicLongArray(MAX_EXPONENT - MIN_EXPONENT + 1);

  static {
    for (int n = 0; n < EXACT_POWERS_OF_TEN.length; n++) {
      EXACT_POWERS_OF_TEN[n] = n == 0 ? 1 : 10 * EXACT_POWERS_OF_TEN[n - 1];
    }
  }

  private Doubles() {}

  /**
   * Returns the double nearest to an unsigned significand times ten to an exponent, or NaN where
   * only exact arithmetic can tell.
   */
  public static double nearest(long significand, int exponent) {
    if (significand >>> 53 == 0 && exponent >= -22 && exponent <= 22) {
      // Both operands are exact, so the one rounding of the operation is the right one.
      return exponent < 0
          ? significand / EXACT_POWERS_OF_TEN[-exponent]
          : significand * EXACT_POWERS_OF_TEN[exponent];
    }
    if (significand == 0 || exponent < MIN_EXPONENT || exponent > MAX_EXPONENT) {
      return Double.NaN;
    }
    return fromProduct(significand, exponent);
  }

  /**
   * Multiplies by the top 64 bits of the power of five. The true product's high word is the one
   * computed or one more, so the rounding is certain unless the bits below the result's last are
   * within one of a half.
   */
  private static double fromProduct(long significand, int exponent) {
    int shift = Long.numberOfLeadingZeros(significand);
    long high = multiplyHigh(significand << shift, powerOfFive(exponent));
    int topBit = (int) (high >>> 63);
    int spareBits = 10 + topBit;
    long half = 1L << (spareBits - 1);
    long spare = high & (2 * half - 1);
    // 217706 / 65536 is log2(10), closely enough to floor rightly over the whole range.
    int biased = ((217706 * exponent) >> 16) + 63 + topBit - shift + Double.MAX_EXPONENT;
    if (spare == half || spare == half - 1 || biased < 1 || biased > 2045) {
      return Double.NaN;
    }
    long rounded = ((high >>> (spareBits - 1)) + 1) >>> 1;
    // The hidden bit adds one to the exponent's field, and a carry out of rounding adds two.
    return Double.longBitsToDouble(((long) (biased - 1) << 52) + rounded);
  }

  /** Returns the high word of the unsigned product of two words whose top bits are set. */
  private static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + a + b;
  }

  /** Returns the top 64 bits of a power of five, rounded down. */
  private static long powerOfFive(int exponent) {
    long top = POWERS_OF_FIVE.get(exponent - MIN_EXPONENT);
    if (top == 0) {
      BigInteger power = BigInteger.valueOf(5).pow(Math.abs(exponent));
      int bits = power.bitLength();
      BigInteger scaled =
          exponent < 0
              ? BigInteger.ONE.shiftLeft(bits + 63).divide(power)
              : power.shiftLeft(64 - bits);
      top = scaled.longValue();
      POWERS_OF_FIVE.set(exponent - MIN_EXPONENT, top);
    }
    return top;
  }
}
