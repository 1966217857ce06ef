package dev.trueshape.internal.json;

import java.util.Arrays;

/**
 * A piece of JSON text that is known in advance, and so can be compared by whole words. It is a
 * record because HotSpot trusts a record's fields: where a token is a constant, so are its words.
 *
 * @param index the index of its name in some table
 * @param first its first eight bytes, padded with zeros
 * @param last its last eight, if it has more
 */
@SuppressWarnings("ArrayRecordComponent") // No token is compared with another.
public record Token(int index, String name, byte[] bytes, int length, long first, long last) {
  private static final int TWO_WORDS = 16;

  /** Spells a name as a JSON string, between two pieces of punctuation that may be empty. */
  public static Token of(int index, String before, String name, String after) {
    byte[] bytes =
        new JsonBuffer(Long.MAX_VALUE).append(before).quote(name).append(after).toByteArray();
    byte[] padded = Arrays.copyOf(bytes, Math.max(bytes.length, Long.BYTES));
    return new Token(
        index, name, bytes, bytes.length, Words.at(padded, 0), Words.before(padded, padded.length));
  }

  boolean opensObject() {
    return (byte) first == '{';
  }

  /** Does as {@link #isAt}, whatever stands in the place of the first byte. */
  boolean isAfter(JsonScanner json, int at) {
    if (length <= Long.BYTES) {
      return Words.startAlike(json.wordAt(at + 1), first >>> 8, length - 1);
    }
    return length <= json.end - at
        && (Words.at(json.bytes, at) ^ first) >>> 8 == 0
        && Words.at(json.bytes, at + length - Long.BYTES) == last
        && (length <= TWO_WORDS || hasMiddleAt(json, at));
  }

  private boolean hasMiddleAt(JsonScanner json, int at) {
    for (int i = Long.BYTES; i < length - Long.BYTES; i += Long.BYTES) {
      if (Words.at(json.bytes, at + i) != Words.at(bytes, i)) {
        return false;
      }
    }
    return true;
  }

  boolean isAt(JsonScanner json, int at) {
    if (length <= Long.BYTES) {
      return Words.startAlike(json.wordAt(at), first, length);
    }
    return length <= json.end - at
        && Words.at(json.bytes, at) == first
        && Words.at(json.bytes, at + length - Long.BYTES) == last
        && (length <= TWO_WORDS || hasMiddleAt(json, at));
  }
}
