package dev.trueshape.internal.json;

import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The bytes of a stream that are read but not yet used. The stream is never closed. */
public final class StreamBuffer {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;
  private static final int MAX_EMPTY_READS = 1000;

  private final InputStream stream;
  private final long maxBytes;
  byte[] bytes;
  int from;
  int to;

  StreamBuffer(InputStream stream, long maxBytes, int capacity) {
    this.stream = stream;
    this.maxBytes = maxBytes;
    this.bytes = new byte[capacity];
  }

  /** Reads a whole document, taking from the stream at most one byte more than the limit. */
  public static JsonScanner scanAll(InputStream stream, long maxBytes) throws IOException {
    StreamBuffer buffer = new StreamBuffer(stream, maxBytes, 1024);
    while (buffer.fill(maxBytes - buffer.to)) {
      if (buffer.isPastLimit(buffer.to)) {
        throw buffer.tooLarge();
      }
    }
    return Encoding.detect(buffer.bytes, 0, buffer.to).scan(buffer.bytes, 0, buffer.to);
  }

  boolean isPastLimit(int length) {
    return length > Math.min(maxBytes, MAX_ARRAY);
  }

  FatalViolation tooLarge() {
    return FatalViolation.atRoot(RawViolation.limit("maxBytes", maxBytes));
  }

  /** Reads once, up to one byte more than is wanted. Returns false at the end of the stream. */
  boolean fill(long wanted) throws IOException {
    if (to == bytes.length) {
      makeRoom();
    }
    int room = (int) Math.min(bytes.length - to - 1, wanted) + 1;
    for (int attempt = 0; attempt < MAX_EMPTY_READS; attempt++) {
      int count = stream.read(bytes, to, room);
      if (count < 0) {
        return false;
      }
      if (count > 0) {
        to += Objects.checkIndex(count, room + 1);
        return true;
      }
    }
    throw new IOException("The stream neither gives bytes nor ends");
  }

  private void makeRoom() {
    byte[] old = bytes;
    if (from == 0) {
      // The slack holds the code unit that shows a line to be past the limit, or ended.
      long limit = Math.min(maxBytes, MAX_ARRAY);
      bytes = new byte[(int) (2L * old.length < limit ? 2L * old.length : limit + 8)];
    }
    System.arraycopy(old, from, bytes, 0, to - from);
    to -= from;
    from = 0;
  }
}
