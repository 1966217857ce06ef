package dev.trueshape.internal.json;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The encodings that JSON files are saved in. */
public enum Encoding {
  UTF_8(1, true),
  UTF_16BE(2, true),
  UTF_16LE(2, false),
  UTF_32BE(4, true),
  UTF_32LE(4, false);

  private static final int BYTE_ORDER_MARK = 0xfeff;

  /** The bytes in one code unit. */
  final int width;

  private final boolean bigEndian;

  Encoding(int width, boolean bigEndian) {
    this.width = width;
    this.bigEndian = bigEndian;
  }

  /**
   * Tells the encoding from the first four bytes. Without a byte-order mark that still works, as
   * JSON starts with an ASCII character and so with telltale zeros.
   */
  public static Encoding detect(byte[] bytes, int from, int to) {
    if (to - from < 2 || startsAsUtf8(bytes, from)) {
      return UTF_8;
    }
    for (Encoding wide : List.of(UTF_32BE, UTF_32LE, UTF_16BE, UTF_16LE)) {
      int first = to - from < wide.width ? 0 : wide.unitAt(bytes, from);
      if (first == BYTE_ORDER_MARK || (first > 0 && first < 0x80)) {
        return wide;
      }
    }
    return UTF_8;
  }

  /** Returns whether two bytes rule out every other encoding. */
  static boolean startsAsUtf8(byte[] bytes, int from) {
    return bytes[from] > 0 && bytes[from + 1] != 0;
  }

  /** Returns a scanner over text in this encoding, past any byte-order mark. */
  public JsonScanner scan(byte[] bytes, int from, int to) {
    if (this != UTF_8) {
      return transcode(bytes, from, to);
    }
    boolean marked =
        from < to && bytes[from] < 0 && Utf8.decode(bytes, from, to) == BYTE_ORDER_MARK;
    return new JsonScanner(bytes, from + (marked ? Utf8.length(BYTE_ORDER_MARK) : 0), to);
  }

  /** Returns the code unit at an index. */
  int unitAt(byte[] bytes, int index) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit = unit << 8 | (bytes[index + (bigEndian ? i : width - 1 - i)] & 0xff);
    }
    return unit;
  }

  private JsonScanner transcode(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder((to - from) / width);
    int i = from;
    for (; i <= to - width; i += width) {
      int unit = unitAt(bytes, i);
      if (!Character.isValidCodePoint(unit) || (width == 4 && unit >>> 11 == 0x1b)) {
        break;
      }
      text.appendCodePoint(unit);
    }
    byte[] utf8 = toUtf8(text.toString());
    JsonScanner json = UTF_8.scan(utf8, 0, utf8.length);
    if (i < to) {
      throw Diagnosis.malformed(
          utf8, json.start, json.end, i > to - width ? "truncated" : "unicode");
    }
    return json;
  }

  /** Encodes text. Half a surrogate pair is refused, where the JDK would write a question mark. */
  public static byte[] toUtf8(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i)) && !isInPair(text, i)) {
        byte[] before = text.substring(0, i).getBytes(StandardCharsets.UTF_8);
        throw Diagnosis.malformed(before, 0, before.length, "unicode");
      }
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isInPair(String text, int index) {
    return Character.isSupplementaryCodePoint(text.codePointAt(index))
        || Character.isSupplementaryCodePoint(text.codePointBefore(index + 1));
  }
}
