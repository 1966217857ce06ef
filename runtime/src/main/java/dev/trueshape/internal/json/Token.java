package dev.trueshape.internal.json;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A piece of JSON text that is known in advance, and so can be compared by whole words. */
public final class Token {
  private static final int TWO_WORDS = 16;

  /** The index of its name in some table. */
  public final int index;

  final byte[] bytes;
  final int length;

  // The first sixteen bytes as two words, and the masks that cut the input down to their length.
  private final long first;
  private final long firstMask;
  private final long second;
  private final long secondMask;

  /** Spells a name as a JSON string, between two pieces of punctuation that may be empty. */
  public Token(int index, String before, String name, String after) {
    this.index = index;
    String text = JsonStrings.quote(name, new StringBuilder(before)).append(after).toString();
    bytes = text.getBytes(StandardCharsets.UTF_8);
    length = bytes.length;
    byte[] padded = Arrays.copyOf(bytes, TWO_WORDS);
    first = Words.whole(padded, 0);
    firstMask = Words.firstBytes(length);
    second = Words.whole(padded, Long.BYTES);
    secondMask = Words.firstBytes(length - Long.BYTES);
  }

  boolean isAt(byte[] input, int at, int end) {
    if (at <= end - TWO_WORDS) {
      if ((Words.whole(input, at) & firstMask) != first
          || (Words.whole(input, at + Long.BYTES) & secondMask) != second) {
        return false;
      } else if (length <= TWO_WORDS) {
        return true;
      }
    }
    return length <= end - at && Arrays.equals(bytes, 0, length, input, at, at + length);
  }
}
