package dev.trueshape.internal.json;

import java.math.BigDecimal;

/**
 * Appends numbers without making a {@code String}. A {@code try} method may append nothing, and
 * says so.
 */
public final class NumberText {
  private static final int MAX_LENGTH = 40;
  private static final int EIGHT_DIGITS = 100_000_000;

  /** The most binary places for which the arithmetic of {@link #tryDouble} stays within a long. */
  private static final int MAX_BINARY_PLACES = 82;

  private static final long HIDDEN_BIT = 1L << 52;

  private static final long[] TENS = powers(10, 19);
  private static final long[] FIVES = powers(5, 26);

  private NumberText() {}

  private static long[] powers(int base, int count) {
    long[] powers = new long[count];
    for (int i = 0; i < count; i++) {
      powers[i] = i == 0 ? 1 : base * powers[i - 1];
    }
    return powers;
  }

  /** Appends an integer. */
  public static void append(JsonBuffer out, long value) {
    out.reserve(MAX_LENGTH);
    if (value >= 0) {
      put(out, value, digitsOf(value));
    } else if (value == Long.MIN_VALUE) {
      out.append(Long.toString(value));
    } else {
      out.put('-');
      put(out, -value, digitsOf(-value));
    }
  }

  /** Appends a decimal of up to 18 digits and as many places, in plain digits. */
  public static boolean tryDecimal(JsonBuffer out, BigDecimal value) {
    int scale = value.scale();
    if (scale < 0 || scale >= TENS.length || value.precision() >= TENS.length) {
      return false;
    }
    long unscaled = value.scaleByPowerOfTen(scale).longValue();
    out.reserve(MAX_LENGTH);
    if (unscaled < 0) {
      out.put('-');
    }
    putPlain(out, Math.abs(unscaled), scale);
    return true;
  }

  /**
   * Appends a double between about 1e-9 and 1e15, or zero, as {@code toString} spells it from JDK
   * 19 on.
   *
   * <p>The double is scaled by the power of ten that puts its neighbours one to ten units away.
   * Then at most one multiple of ten units is nearer to it than to them. If there is one, that is
   * the shortest decimal, and otherwise the nearest unit is. The idea is Giulietti's, "The
   * Schubfach way to render doubles" (2020); in this range all of it is exact.
   */
  public static boolean tryDouble(JsonBuffer out, double value) {
    long bits = Double.doubleToRawLongBits(value);
    long significand = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
    int binaryPlaces = 52 - Math.getExponent(value);
    if (value == 0) {
      out.append(bits == 0 ? "0.0" : "-0.0");
      return true;
    } else if (binaryPlaces < 3
        || binaryPlaces > MAX_BINARY_PLACES
        || (significand == HIDDEN_BIT && binaryPlaces > Long.SIZE)) {
      // A power of two is nearer to one neighbour, which matters once it has many digits.
      return false;
    }
    int places = ((binaryPlaces * 1233) >> 12) + 1; // 1233 / 4096 is log10(2), closely enough.
    long gap = FIVES[places];
    int shift = binaryPlaces - places;
    long unit = 1L << shift;
    long low = significand * gap;
    long units = Math.multiplyHigh(significand, gap) << (Long.SIZE - shift) | low >>> shift;
    long rest = low & (unit - 1);

    long tens = units / 10;
    long aboveTens = (units - 10 * tens) * unit + rest;
    if (2 * aboveTens < gap || 2 * (10 * unit - aboveTens) < gap) {
      units = 2 * aboveTens < gap ? tens : tens + 1;
      for (places--; units % 10_000 == 0; places -= 4) {
        units /= 10_000;
      }
      for (; units % 10 == 0; places--) {
        units /= 10;
      }
    } else if (2 * rest + (units & 1) > unit) {
      units++;
    }
    out.reserve(MAX_LENGTH);
    if (bits < 0) {
      out.put('-');
    }
    putAsDouble(out, units, places);
    return true;
  }

  private static void putAsDouble(JsonBuffer out, long unscaled, int scale) {
    int exponent = digitsOf(unscaled) - 1 - scale;
    boolean plain = exponent >= -3 && exponent < 7;
    int places = plain ? scale : scale + exponent;
    putPlain(out, places > 0 ? unscaled : unscaled * TENS[1 - places], Math.max(places, 1));
    if (!plain) {
      out.put('E');
      append(out, exponent);
    }
  }

  private static void putPlain(JsonBuffer out, long unscaled, int scale) {
    long whole = scale < TENS.length ? unscaled / TENS[scale] : 0;
    put(out, whole, digitsOf(whole));
    if (scale > 0) {
      out.put('.');
      put(out, whole == 0 ? unscaled : unscaled - whole * TENS[scale], scale);
    }
  }

  private static int digitsOf(long value) {
    int guess = ((Long.SIZE - Long.numberOfLeadingZeros(value | 1)) * 1233) >> 12;
    return (value | 1) >= TENS[guess] ? guess + 1 : guess;
  }

  /** Appends exactly so many digits, with leading zeros, for which there is room. */
  static void put(JsonBuffer out, long value, int digits) {
    if (digits <= 8) {
      putUpToEight(out, (int) value, digits);
      return;
    }
    long upper = value / EIGHT_DIGITS;
    if (digits <= 16) {
      putUpToEight(out, (int) upper, digits - 8);
    } else {
      putUpToEight(out, (int) (upper / EIGHT_DIGITS), digits - 16);
      putUpToEight(out, (int) (upper % EIGHT_DIGITS), 8);
    }
    putUpToEight(out, (int) (value - upper * EIGHT_DIGITS), 8);
  }

  private static void putUpToEight(JsonBuffer out, int value, int digits) {
    Words.put(out.bytes, out.size, Words.spell(value) >>> (64 - 8 * digits));
    out.size += digits;
  }
}
