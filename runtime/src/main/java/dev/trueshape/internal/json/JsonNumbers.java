package dev.trueshape.internal.json;

import dev.trueshape.internal.text.Doubles;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON numbers. Each {@code try} method reads the common spelling without allocating, and
 * consumes nothing if it meets any other, right or wrong. {@link #readNumeral} then decides.
 */
public final class JsonNumbers {
  /** What {@link #tryLong} returns when it reads nothing. */
  public static final long NO_LONG = Long.MIN_VALUE;

  /** The most digits that the {@code try} methods read, those of an exponent included. */
  public static final int MAX_QUICK_DIGITS = 22;

  private static final int DIGITS_IN_A_LONG = 18;
  private static final int DIGITS_IN_AN_UNSIGNED_LONG = 19;
  private static final long[] POWERS_OF_TEN = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private JsonNumbers() {}

  /** Consumes an integer of up to 18 digits that lies in a range, or returns {@link #NO_LONG}. */
  public static long tryLong(JsonScanner json, long min, long max) {
    int c = firstByte(json);
    boolean negative = c == '-';
    int first = json.at + (negative ? 1 : 0);
    int i = first;
    long value = 0;
    for (c = negative ? json.bytes[i] : c; isDigit(c); c = json.bytes[++i]) {
      value = value * 10 + (c - '0');
    }
    value = negative ? -value : value;
    if (!isIntegerPart(json, first, i)
        || i - first > DIGITS_IN_A_LONG
        || c == '.'
        || isExponent(c)
        || value < min
        || value > max) {
      return NO_LONG;
    }
    json.at = i;
    return value;
  }

  /** Consumes a number of up to 18 digits that has no exponent, or returns null. */
  public static @Nullable BigDecimal tryDecimal(JsonScanner json) {
    int c = firstByte(json);
    boolean negative = c == '-';
    int first = json.at + (negative ? 1 : 0);
    int i = first;
    long unscaled = 0;
    for (c = negative ? json.bytes[i] : c; isDigit(c); c = json.bytes[++i]) {
      unscaled = unscaled * 10 + (c - '0');
    }
    int point = i;
    if (c == '.') {
      for (c = json.bytes[++i]; isDigit(c); c = json.bytes[++i]) {
        unscaled = unscaled * 10 + (c - '0');
      }
    }
    if (!isIntegerPart(json, first, point)
        || i == point + 1
        || i - first > DIGITS_IN_A_LONG
        || isExponent(c)) {
      return null;
    }
    json.at = i;
    return BigDecimal.valueOf(negative ? -unscaled : unscaled, Math.max(i - point - 1, 0));
  }

  /** Consumes a number of up to 19 digits whose nearest double is plain to see, or returns NaN. */
  public static double tryDouble(JsonScanner json) {
    int c = firstByte(json);
    int sign = c == '-' ? 1 : 0;
    int first = json.at + sign;
    int i = first;
    long significand = 0;
    for (c = c == JsonScanner.EOF ? c : json.bytes[i]; isDigit(c); c = json.bytes[++i]) {
      significand = significand * 10 + (c - '0');
    }
    int integerDigits = i - first;
    if (!isIntegerPart(json, first, i)) {
      return Double.NaN;
    }
    int fractionDigits = 0;
    if (c == '.') {
      // Fractions are long, so they are read a word at a time.
      int count;
      do {
        long word = json.wordAt(i + 1 + fractionDigits);
        count = Words.firstMark(Words.markNonDigits(word));
        significand =
            significand * POWERS_OF_TEN[count] + (count == 0 ? 0 : Words.digits(word, count));
        fractionDigits += count;
      } while (count == Long.BYTES);
      i += 1 + fractionDigits;
    }
    if ((c == '.' && fractionDigits == 0)
        || integerDigits + fractionDigits > DIGITS_IN_AN_UNSIGNED_LONG) {
      return Double.NaN;
    }
    return isExponent(json.byteAt(i))
        ? withExponent(json, i + 1, sign, significand, -fractionDigits)
        : finish(json, i, sign, significand, -fractionDigits);
  }

  /**
   * Peeks at a number, unless the text ends in one. So the loops over digits need not test for the
   * end, a test for which HotSpot would unroll them at a cost that a few digits never repay.
   */
  private static int firstByte(JsonScanner json) {
    return json.endsInNumber ? JsonScanner.EOF : json.peek();
  }

  private static double withExponent(
      JsonScanner json, int from, int sign, long significand, int scale) {
    int c = json.byteAt(from);
    int first = from + (c == '-' || c == '+' ? 1 : 0);
    int end = endOfDigits(json, first);
    if (end == first || end - first > 3) {
      return Double.NaN;
    }
    int exponent = (int) Words.digits(json.wordAt(first), end - first);
    return finish(json, end, sign, significand, scale + (c == '-' ? -exponent : exponent));
  }

  private static double finish(
      JsonScanner json, int end, int sign, long significand, int exponent) {
    double magnitude = Doubles.nearest(significand, exponent);
    if (!Double.isNaN(magnitude)) {
      json.at = end;
    }
    // Signs come at random, so setting the bit beats a branch.
    return Double.longBitsToDouble(Double.doubleToRawLongBits(magnitude) | (long) sign << 63);
  }

  /** Consumes any number and returns its text. */
  public static String readNumeral(JsonScanner json) {
    int from = json.at;
    skip(json);
    return JsonStrings.ascii(json.bytes, from, json.at);
  }

  /** Consumes any number, checking its syntax. */
  static void skip(JsonScanner json) {
    int first = json.at + (json.byteAt(json.at) == '-' ? 1 : 0);
    int i = endOfDigits(json, first);
    if (i == first) {
      throw json.malformed("value");
    }
    if (!isIntegerPart(json, first, i)) {
      throw json.malformedAt(first, "number");
    }
    if (json.byteAt(i) == '.') {
      i = requireDigits(json, i + 1);
    }
    if (isExponent(json.byteAt(i))) {
      int c = json.byteAt(i + 1);
      i = requireDigits(json, i + (c == '-' || c == '+' ? 2 : 1));
    }
    json.at = i;
  }

  private static int requireDigits(JsonScanner json, int from) {
    int end = endOfDigits(json, from);
    if (end == from) {
      throw json.malformedAt(from, "number");
    }
    return end;
  }

  private static int endOfDigits(JsonScanner json, int from) {
    int i = from;
    long marks;
    while ((marks = Words.markNonDigits(json.wordAt(i))) == 0) {
      i += Long.BYTES;
    }
    return i + Words.firstMark(marks);
  }

  /** Returns whether a run of digits is not empty and has no leading zero. */
  private static boolean isIntegerPart(JsonScanner json, int from, int to) {
    return to > from && (json.bytes[from] != '0' || to == from + 1);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isExponent(int c) {
    return (c | 0x20) == 'e';
  }
}
