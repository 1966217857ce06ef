package dev.trueshape.internal.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at eight bytes at once. A word is little-endian, so its first byte is its lowest. A test
 * returns marks: the high bit of each byte that it is looking for. Only the first mark is reliable,
 * since a borrow or carry may spill into the bytes after it.
 */
final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Words() {}

  /** Returns the word at an index that has eight bytes from it on. */
  static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** Returns the word that ends at an index. Bytes before the start of the array read as zero. */
  static long before(byte[] bytes, int end) {
    if (end >= Long.BYTES) {
      return at(bytes, end - Long.BYTES);
    }
    long word = 0;
    for (int i = 0; i < end; i++) {
      word = word >>> 8 | (long) bytes[i] << 56;
    }
    return word;
  }

  /** Returns whether two words have the same first 1 to 8 bytes. */
  static boolean startAlike(long word, long other, int count) {
    return (word ^ other) << (64 - 8 * count) == 0;
  }

  /** Returns the index of the first marked byte, or 8 if none is marked. */
  static int firstMark(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /**
   * Marks what ends a plain run in a string: a quote, a backslash, a control or a non-ASCII byte.
   */
  static long markStringBreaks(long word) {
    // Flipping one bit swaps the quote with the space, which puts it right after the controls.
    // A non-ASCII byte keeps its high bit through at least one of the two subtractions.
    return (((word ^ 2 * ONES) - '!' * ONES) | ((word ^ '\\' * ONES) - ONES)) & HIGH_BITS;
  }

  /** Returns how many spaces a word starts with. */
  static int leadingSpaces(long word) {
    return firstMark(word ^ ' ' * ONES);
  }

  /** Marks every quote and brace, square brackets if asked, and a few bytes that numbers lack. */
  static long markStructure(long word, boolean square) {
    // Each of []{} has the bits 0x50 set, and no digit, sign, point, comma or exponent has both.
    long brackets = word << 1 & word << 3;
    long wanted = square ? brackets : brackets & word << 2; // Braces also have 0x20.
    return (wanted | ((word ^ '"' * ONES) - ONES)) & HIGH_BITS;
  }

  /** Marks what is not a digit: once '0' is taken away, adding 0x76 overflows from 10 upwards. */
  static long markNonDigits(long word) {
    long values = word ^ '0' * ONES;
    return ((values + 0x76 * ONES) | values) & HIGH_BITS;
  }

  /** Returns the number that a word's first 1 to 8 digits spell. */
  static long digits(long word, int count) {
    // Shifting pads with leading zeros. Each product then joins neighbours: 1+1, 2+2, 4+4 digits.
    long values = (word & 0x0f * ONES) << (64 - 8 * count);
    values = ((values * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
    values = ((values * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
    return (values * (1 + (10000L << 32))) >>> 32;
  }

  /**
   * Returns the values of three pairs of digits, each in the byte of its first, or -1 if a word is
   * not like a model such as {@code 00:00:00}.
   */
  static long threePairs(long word, long model) {
    long values = word ^ model;
    // As in markNonDigits, but a separator overflows from 1 upwards.
    return (((values + 0x76767f76767f7676L) | values) & HIGH_BITS) == 0
        ? 10 * values + (values >>> 8)
        : -1;
  }

  /** Returns the number that eight hexadecimal digits spell, or -1 if a word has another byte. */
  static long hex(long word) {
    long letters = word >>> 6 & ONES;
    long values = (word + 9 * letters) & 0x0f * ONES;
    if (spellEach(values) != (word | letters << 5)) {
      return -1;
    }
    values = (values << 4 | values >>> 8) & 0x00ff00ff00ff00ffL;
    values = (values << 8 | values >>> 16) & 0x0000ffff0000ffffL;
    return (values << 16 | values >>> 32) & 0xffffffffL;
  }

  /** Puts a word at an index that has eight bytes from it on. */
  static void put(byte[] bytes, int index, long word) {
    LONGS.set(bytes, index, word);
  }

  /** Returns the eight digits of a number below 10^8. */
  static long spell(int value) {
    // Each step halves every lane, by a product that stands for a division: 4+4, 2+2, 1+1 digits.
    long fours = value / 10_000 | (long) (value % 10_000) << 32;
    long upper = ((fours * 10_486) >>> 20) & 0x0000007f0000007fL;
    long twos = upper | (fours - 100 * upper) << 16;
    long tens = ((twos * 103) >>> 10) & 0x000f000f000f000fL;
    return (tens | (twos - 10 * tens) << 8) + '0' * ONES;
  }

  /** Returns the eight hexadecimal digits of a number, in small letters. */
  static long spellHex(int value) {
    long halves = (value >>> 16) | (value & 0xffffL) << 32;
    long pairs = (halves >>> 8 | halves << 16) & 0x00ff00ff00ff00ffL;
    return spellEach((pairs >>> 4 | pairs << 8) & 0x0f * ONES);
  }

  /** Returns the hexadecimal digit of each byte, in small letters. */
  private static long spellEach(long digits) {
    long letters = (digits + 6 * ONES) >>> 4 & ONES;
    return digits + '0' * ONES + letters * ('a' - '0' - 10);
  }
}
