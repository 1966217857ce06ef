package dev.trueshape.internal.json;

import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** JSON text that is being written, as UTF-8. Passing its size limit ends the call. */
public final class JsonBuffer {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private final long maxBytes;

  /** Never longer than the limit, so that only growing has to look at that. */
  private byte[] bytes;

  private int size;

  /** Starts with no text. */
  public JsonBuffer(long maxBytes) {
    this.maxBytes = maxBytes;
    this.bytes = new byte[(int) Math.min(256, maxBytes)];
  }

  /** Appends one byte. */
  public JsonBuffer append(int b) {
    if (size == bytes.length) {
      grow();
    }
    bytes[size++] = (byte) b;
    return this;
  }

  /** Appends ASCII text as it is. */
  public JsonBuffer append(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      append(ascii.charAt(i));
    }
    return this;
  }

  /**
   * Appends text as a JSON string. Half a surrogate pair is escaped, since UTF-8 cannot hold it,
   * and so are the two separators that end a line in older JavaScript.
   */
  public JsonBuffer quote(String text) {
    append('"');
    int i = 0;
    while (i < text.length()) {
      int c = text.codePointAt(i);
      if (c < ' ' || c == '"' || c == '\\' || c == 0x2028 || c == 0x2029 || c >>> 11 == 0x1b) {
        append(JsonStrings.escapeOf(c));
      } else if (c < 0x80) {
        append(c);
      } else {
        appendMultiByte(c);
      }
      i += Character.charCount(c);
    }
    return append('"');
  }

  private void appendMultiByte(int c) {
    int following = Utf8.length(c) - 1;
    append((0xff80 >> following) | (c >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
      append(0x80 | ((c >> shift) & 0x3f));
    }
  }

  /** Appends well-formed JSON, without the white space between its tokens. */
  public void appendCompact(byte[] json) {
    boolean inString = false;
    boolean escaped = false;
    for (byte b : json) {
      if (inString || b > ' ') {
        append(b);
      }
      inString ^= b == '"' && !escaped;
      escaped = b == '\\' && !escaped;
    }
  }

  private void grow() {
    long limit = Math.min(maxBytes, MAX_ARRAY);
    if (size == limit) {
      throw FatalViolation.atRoot(RawViolation.limit("maxBytes", maxBytes));
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size, limit));
  }

  /** Returns a scanner at the start of the text. */
  public JsonScanner scan() {
    return new JsonScanner(bytes, 0, size);
  }

  /** Returns a copy of the text. */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Writes the text to a stream. */
  public void writeTo(OutputStream stream) throws IOException {
    stream.write(bytes, 0, size);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }
}
