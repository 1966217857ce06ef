package dev.trueshape.internal.json;

import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * JSON text that is being written, as UTF-8. Numbers are appended by {@link NumberText}, and ids
 * and times by {@link UsualTextWriter}.
 *
 * <p>The size limit is looked at when the buffer grows, and by {@link #requireWithinLimit}. Passing
 * it ends the call.
 */
public class JsonBuffer implements AutoCloseable {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;
  private static final int FIRST_SIZE = 512;

  /** The most bytes that one character takes, which is as an escape. */
  private static final int MAX_PER_CHAR = 6;

  private final long maxBytes;
  byte[] bytes = new byte[FIRST_SIZE];
  int size;

  /** Starts with no text. */
  public JsonBuffer(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Makes room for so many bytes, and for a whole word to be put at the last of them. */
  final void reserve(int count) {
    if (bytes.length - size - Long.BYTES < count) {
      grow(count);
    }
  }

  private void grow(int count) {
    requireWithinLimit();
    long needed = (long) size + count + Long.BYTES;
    if (needed > MAX_ARRAY) {
      throw tooLarge();
    }
    long most = Math.min(maxBytes, MAX_ARRAY - FIRST_SIZE) + FIRST_SIZE;
    byte[] larger = Spares.take((int) Math.max(needed, Math.min(2L * bytes.length, most)));
    System.arraycopy(bytes, 0, larger, 0, bytes.length);
    bytes = larger;
  }

  /** Ends the call if the text is too long. */
  public final void requireWithinLimit() {
    if (size > maxBytes) {
      throw tooLarge();
    }
  }

  private FatalViolation tooLarge() {
    return FatalViolation.atRoot(RawViolation.limit("maxBytes", maxBytes));
  }

  /** Appends one byte. */
  public final JsonBuffer append(int b) {
    reserve(1);
    put(b);
    return this;
  }

  /** Appends ASCII text as it is. */
  @SuppressWarnings("deprecation") // For ASCII, this is a straight copy.
  public final JsonBuffer append(String ascii) {
    reserve(ascii.length());
    ascii.getBytes(0, ascii.length(), bytes, size);
    size += ascii.length();
    return this;
  }

  /** Appends one byte, for which there is room. */
  final void put(int b) {
    bytes[size++] = (byte) b;
  }

  /** Appends the start of a member. Before the first of an object, the brace is there already. */
  public final void appendMember(Token member, boolean first) {
    int length = member.length();
    reserve(length);
    int at = first ? size - 1 : size;
    if (length > 2 * Long.BYTES) {
      System.arraycopy(member.bytes(), 0, bytes, at, length);
    } else if (length > Long.BYTES) {
      Words.put(bytes, at + length - Long.BYTES, member.last());
    }
    Words.put(bytes, at, (member.first() & ~0xff) | (first ? '{' : ','));
    size = at + length;
  }

  /**
   * Appends text as a JSON string. Half a surrogate pair is escaped, since UTF-8 cannot hold it,
   * and so are the two separators that end a line in older JavaScript.
   */
  public final JsonBuffer quote(String text) {
    int length = text.length();
    if (length > Math.min(maxBytes, MAX_ARRAY)) {
      throw tooLarge();
    }
    reserve(length + 2);
    byte[] to = bytes;
    int start = size + 1;
    to[size] = '"';
    int i = 0;
    for (; i < length; i++) {
      char c = text.charAt(i);
      if (!isPlain(c)) {
        break;
      }
      to[start + i] = (byte) c;
    }
    size = start + i;
    if (i < length) {
      appendWithCare(text, i);
    }
    put('"');
    return this;
  }

  private static boolean isPlain(int c) {
    return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
  }

  private void appendWithCare(String text, int from) {
    int i = from;
    while (i < text.length()) {
      reserve(MAX_PER_CHAR);
      int c = text.codePointAt(i);
      if (isPlain(c)) {
        put(c);
      } else if (c < 0x80 || c == 0x2028 || c == 0x2029 || c >>> 11 == 0x1b) {
        append(JsonStrings.escapeOf(c));
      } else {
        putMultiByte(c);
      }
      i += Character.charCount(c);
    }
  }

  private void putMultiByte(int c) {
    int following = Utf8.length(c) - 1;
    put((0xff80 >> following) | (c >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
      put(0x80 | ((c >> shift) & 0x3f));
    }
  }

  /** Appends well-formed JSON, without the white space between its tokens. */
  public final void appendCompact(byte[] json) {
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

  /** Returns a scanner at the start of the text. */
  public final JsonScanner scan() {
    return new JsonScanner(bytes, 0, size);
  }

  /** Returns a copy of the text. */
  public final byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Writes the text to a stream. */
  public final void writeTo(OutputStream stream) throws IOException {
    stream.write(bytes, 0, size);
  }

  /** Gives the text up, so that its room may serve another. */
  @Override
  public final void close() {
    if (bytes.length > FIRST_SIZE) {
      Spares.leave(bytes);
    }
  }

  @Override
  public final String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }
}
