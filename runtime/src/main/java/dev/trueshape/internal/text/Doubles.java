package dev.trueshape.internal.text;

import java.math.BigInteger;

/**
 * Turns a decimal significand and exponent into the nearest double, where that can be done with a
 * few machine operations. The methods are those of Clinger, "How to Read Floating Point Numbers
 * Accurately" (1990), and of Lemire, "Number Parsing at a Gigabyte per Second" (2021).
 */
public final class Doubles {
  private static final int MIN_EXPONENT = -342;
  private static final int MAX_EXPONENT = 308;
  private static final double[] EXACT_POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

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
    long high = multiplyHigh(significand << shift, PowersOfFive.TOP[exponent - MIN_EXPONENT]);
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

  /** The top 64 bits of each power of five, rounded down. Computed when first needed. */
  private static final class PowersOfFive {
    static final long[] TOP = compute();

    private static long[] compute() {
      long[] top = new long[MAX_EXPONENT - MIN_EXPONENT + 1];
      BigInteger five = BigInteger.valueOf(5);
      BigInteger power = BigInteger.ONE;
      for (int n = 0; n <= -MIN_EXPONENT; n++) {
        int bits = power.bitLength();
        top[-n - MIN_EXPONENT] = BigInteger.ONE.shiftLeft(bits + 63).divide(power).longValue();
        if (n <= MAX_EXPONENT) {
          top[n - MIN_EXPONENT] = power.shiftLeft(64 - bits).longValue();
        }
        power = power.multiply(five);
      }
      return top;
    }
  }
}
