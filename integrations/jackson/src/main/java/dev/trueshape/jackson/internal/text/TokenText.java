package dev.trueshape.jackson.internal.text;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.ReaderBasedJsonParser;
import tools.jackson.core.json.UTF8StreamJsonParser;

/**
 * Lays the tokens of Jackson's own JSON parsers end to end, straight from their buffers. No string
 * is made and no number is converted, so each value is decoded once, by its validator.
 */
final class TokenText {
  /** The most bytes that one character takes, which is as an escape. */
  private static final int MAX_PER_CHAR = 6;

  private byte[] bytes = new byte[512];
  private int size;

  private TokenText() {}

  /** Other parsers have tokens that JSON lacks. */
  static boolean takes(JsonParser in) {
    return in.getClass() == UTF8StreamJsonParser.class
        || in.getClass() == ReaderBasedJsonParser.class;
  }

  /** Does as {@link JsonText#read(JsonParser, long)}. */
  static byte[] read(JsonParser in, long maxBytes) throws JacksonException {
    TokenText text = new TokenText();
    int depth = JsonText.startsInsideObject(in) ? text.open('{') : 0;
    depth += text.copy(in, in.currentToken());
    while (depth > 0 && text.size - 1 <= maxBytes) {
      depth += text.copy(in, in.nextToken());
    }
    return Arrays.copyOf(text.bytes, text.size - 1);
  }

  /**
   * Appends a token, and returns what it adds to the depth. Each value is followed by a comma,
   * which a closing bracket takes back.
   */
  private int copy(JsonParser in, @Nullable JsonToken token) throws JacksonException {
    if (token == null) {
      throw new StreamReadException(in, "The input ends inside a value");
    }
    switch (token) {
      case START_OBJECT, START_ARRAY -> {
        return open(token == JsonToken.START_OBJECT ? '{' : '[');
      }
      case END_OBJECT, END_ARRAY -> {
        return close(token == JsonToken.END_OBJECT ? '}' : ']');
      }
      case PROPERTY_NAME, VALUE_STRING ->
          quote(in.getStringCharacters(), in.getStringOffset(), in.getStringLength());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> copyNumber(in);
      default -> append(token.asString());
    }
    put(token == JsonToken.PROPERTY_NAME ? ':' : ',');
    return 0;
  }

  private int open(char bracket) {
    reserve(1);
    put(bracket);
    return 1;
  }

  private int close(char bracket) {
    size -= bytes[size - 1] == ',' ? 1 : 0;
    reserve(1);
    put(bracket);
    put(',');
    return -1;
  }

  private void copyNumber(JsonParser in) throws JacksonException {
    char[] text = in.getStringCharacters();
    int from = in.getStringOffset();
    int length = in.getStringLength();
    if (!isPlainNumber(text, from, from + length)) {
      append(JsonText.numberOf(in));
      return;
    }
    reserve(length);
    for (int i = 0; i < length; i++) {
      bytes[size + i] = (byte) text[from + i];
    }
    size += length;
  }

  /**
   * A lenient parser also takes NaN, a plus sign, a leading zero, hexadecimal, or a point without
   * digits on both sides.
   */
  private static boolean isPlainNumber(char[] text, int from, int to) {
    int first = text[from] == '-' ? from + 1 : from;
    int i = first;
    while (i < to && isDigit(text[i])) {
      i++;
    }
    return i > first
        && (text[first] != '0' || i == first + 1)
        && (i == to || (text[i] == '.' && i + 1 < to && isDigit(text[i + 1])));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private void quote(char[] text, int from, int length) {
    reserve(length + 2);
    put('"');
    int i = 0;
    for (; i < length && isPlain(text[from + i]); i++) {
      bytes[size + i] = (byte) text[from + i];
    }
    size += i;
    for (; i < length; i++) {
      appendWithCare(text[from + i]);
    }
    reserve(1);
    put('"');
  }

  private static boolean isPlain(char c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  /** Escapes can hold half a surrogate pair, which UTF-8 cannot. */
  private void appendWithCare(char c) {
    reserve(MAX_PER_CHAR);
    if (isPlain(c)) {
      put(c);
    } else if (c < 0x80 || Character.isSurrogate(c)) {
      int letter = "\"\\\b\f\n\r\t".indexOf(c);
      append(
          letter >= 0
              ? "\\" + "\"\\bfnrt".charAt(letter)
              : "\\u" + HexFormat.of().withUpperCase().toHexDigits(c));
    } else {
      if (c < 0x800) {
        put(0xc0 | c >> 6);
      } else {
        put(0xe0 | c >> 12);
        put(0x80 | (c >> 6 & 0x3f));
      }
      put(0x80 | (c & 0x3f));
    }
  }

  private void append(String ascii) {
    reserve(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      put(ascii.charAt(i));
    }
  }

  private void put(int b) {
    bytes[size++] = (byte) b;
  }

  /** Makes room for so many bytes, and the comma or colon after them. */
  private void reserve(int count) {
    if (bytes.length - size <= count) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(size, count + 1)));
    }
  }
}
