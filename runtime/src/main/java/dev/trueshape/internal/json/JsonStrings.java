package dev.trueshape.internal.json;

import java.util.Arrays;

/** Reads JSON strings. Each method that reads starts at an opening quote. */
public final class JsonStrings {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private JsonStrings() {}

  /** Consumes a string and returns its text. */
  public static String read(JsonScanner json) {
    int from = json.at + 1;
    int to = endOfPlainRun(json, from);
    if (isQuote(json, to)) {
      json.at = to + 1;
      return ascii(json.bytes, from, to);
    }
    return decode(json, from, to);
  }

  /** Consumes a string, checking its escapes and its UTF-8. */
  public static void skip(JsonScanner json) {
    int i = endOfPlainRun(json, json.at + 1);
    while (!isQuote(json, i)) {
      json.at = i;
      readSpecial(json);
      i = endOfPlainRun(json, json.at);
    }
    json.at = i + 1;
  }

  /** Consumes a string and returns its index among some names, without making a {@code String}. */
  public static int readName(JsonScanner json, NameIndex names) {
    int from = json.at;
    int to = endOfPlainRun(json, from + 1);
    if (!isQuote(json, to)) {
      return names.indexOf(decode(json, from + 1, to));
    }
    json.at = to + 1;
    return names.find(json, from, to + 1 - from);
  }

  /** Returns the text of the string at a place, leaving the scanner where it is. */
  public static String textAt(JsonScanner json, int position) {
    return read(new JsonScanner(json.bytes, position, json.end));
  }

  private static boolean isQuote(JsonScanner json, int index) {
    return json.byteAt(index) == '"';
  }

  /** Finds the first byte that is not printable ASCII. Past the end, the zero bytes stop it. */
  private static int endOfPlainRun(JsonScanner json, int from) {
    for (int i = from; ; i += Long.BYTES) {
      long marks = Words.markStringBreaks(json.wordAt(i));
      if (marks != 0) {
        return i + Words.firstMark(marks);
      }
    }
  }

  /** This constructor is a straight copy, and unlike its successors small enough to inline. */
  @SuppressWarnings("deprecation")
  static String ascii(byte[] bytes, int from, int to) {
    return new String(bytes, 0, from, to - from);
  }

  /** Decodes a string that has escapes or non-ASCII text, the first of them at {@code plainEnd}. */
  private static String decode(JsonScanner json, int from, int plainEnd) {
    char[] text = new char[plainEnd - from + 32];
    int length = 0;
    int i = from;
    for (int c; (c = json.byteAt(i)) != '"'; ) {
      if (length + 2 > text.length) {
        text = Arrays.copyOf(text, length + Math.min(length, json.end - i) + 2);
      }
      // One step at the end for all branches, or HotSpot unrolls the first as a loop of its own.
      int size;
      if (c >= ' ' && c != '\\') {
        size = 1;
      } else if (Utf8.isLeadOfTwo(c) && Utf8.isContinuation(json.byteAt(i + 1))) {
        c = (c & 0x1f) << 6 | (json.bytes[i + 1] & 0x3f);
        size = 2;
      } else {
        json.at = i;
        c = readSpecial(json);
        size = json.at - i;
        if (Character.isSupplementaryCodePoint(c)) {
          text[length++] = Character.highSurrogate(c);
          c = Character.lowSurrogate(c);
        }
      }
      text[length++] = (char) c;
      i += size;
    }
    json.at = i + 1;
    return new String(text, 0, length);
  }

  /** Consumes an escape or a non-ASCII character, and returns its code point. */
  private static int readSpecial(JsonScanner json) {
    int i = json.at;
    if (i < json.end && json.bytes[i] < 0) {
      int c = Utf8.decode(json.bytes, i, json.end);
      if (c < 0) {
        throw json.malformedAt(c == Utf8.CUT_OFF ? json.end : i, "utf8");
      }
      json.at = i + Utf8.length(c);
      return c;
    }
    if (json.byteAt(i) != '\\') {
      throw json.malformedAt(i, "control");
    }
    return readEscape(json, i + 1);
  }

  private static int readEscape(JsonScanner json, int letter) {
    int c = json.byteAt(letter);
    if (c != 'u') {
      int index = ESCAPES.indexOf(c);
      if (index < 0) {
        throw json.malformedAt(letter, "escape");
      }
      json.at = letter + 1;
      return ESCAPED.charAt(index);
    }
    int unit = 0;
    for (int i = letter + 1; i <= letter + 4; i++) {
      int digit = Character.digit(json.byteAt(i), 16);
      if (digit < 0) {
        throw json.malformedAt(i, "escape");
      }
      unit = unit << 4 | digit;
    }
    json.at = letter + 5;
    return unit;
  }

  /** Returns the escape that stands for a UTF-16 unit. */
  static String escapeOf(int unit) {
    int index = ESCAPED.indexOf(unit);
    return index >= 0
        ? "\\" + ESCAPES.charAt(index)
        : "\\u" + Integer.toHexString(0x10000 | unit).substring(1);
  }
}
