package dev.trueshape.internal.json;

import dev.trueshape.internal.violation.FatalViolation;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Splits a stream into lines, holding one at a time. LF, CR and CRLF each end a line. */
public final class LineSplitter {
  private final StreamBuffer buffer;
  private @Nullable Encoding encoding;
  private long number;
  private boolean ended;
  private boolean afterReturn;
  private boolean inLongLine;

  /** Splits a stream into lines of at most {@code maxBytes} each. Nothing is read yet. */
  public LineSplitter(InputStream stream, long maxBytes) {
    this.buffer = new StreamBuffer(stream, maxBytes, 16 * 1024);
  }

  /** Returns the number, from one, of the line that {@link #next} last dealt with. */
  public long number() {
    return number;
  }

  /**
   * Returns a scanner over the next line that is not blank, or null after the last. After a {@link
   * FatalViolation} for one line, the next call goes on with the line after it. A failed stream has
   * ended.
   */
  public @Nullable JsonScanner next() throws IOException {
    while (!ended || buffer.from < buffer.to) {
      JsonScanner line = nextLine();
      if (line != null && line.peek() != JsonScanner.EOF) {
        return line;
      }
    }
    return null;
  }

  /** Returns the next line, or null for what is left of one that was too long. */
  private @Nullable JsonScanner nextLine() throws IOException {
    number += inLongLine ? 0 : 1;
    Encoding units = encoding();
    int length = 0;
    while (has(length + units.width)) {
      if (units.width == 1 && !afterReturn && !inLongLine) {
        length = lengthBeforeLast(length);
      }
      int unit = units.unitAt(buffer.bytes, buffer.from + length);
      boolean secondHalf = afterReturn && unit == '\n';
      afterReturn = unit == '\r';
      if (!secondHalf && (unit == '\n' || unit == '\r')) {
        return take(units, length, units.width);
      } else if (secondHalf || inLongLine) {
        buffer.from += units.width;
      } else {
        length += units.width;
        if (buffer.isPastLimit(length)) {
          buffer.from += length;
          inLongLine = true;
          throw buffer.tooLarge();
        }
      }
    }
    return take(units, buffer.to - buffer.from, 0);
  }

  /**
   * Passes quickly to the next byte that needs care: a line end, the buffer's last, or one too
   * many.
   */
  private int lengthBeforeLast(int length) {
    byte[] bytes = buffer.bytes;
    int at = buffer.from + length;
    int last = buffer.to - 1;
    while (at < last && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return buffer.isPastLimit(at - buffer.from) ? at - buffer.from - 1 : at - buffer.from;
  }

  private @Nullable JsonScanner take(Encoding units, int length, int terminator) {
    int from = buffer.from;
    buffer.from += length + terminator;
    boolean dropped = inLongLine;
    inLongLine = false;
    return dropped ? null : units.scan(buffer.bytes, from, from + length);
  }

  private Encoding encoding() throws IOException {
    if (encoding == null) {
      // Wait for four bytes only if two leave doubt, as a live stream may pause after a short line.
      if (has(2) && !Encoding.startsAsUtf8(buffer.bytes, 0)) {
        has(4);
      }
      encoding = Encoding.detect(buffer.bytes, 0, buffer.to);
    }
    return encoding;
  }

  private boolean has(int count) throws IOException {
    while (buffer.to - buffer.from < count && !ended) {
      boolean failed = true;
      try {
        ended = !buffer.fill(Integer.MAX_VALUE);
        failed = false;
      } finally {
        if (failed) {
          ended = true;
          buffer.from = buffer.to;
        }
      }
    }
    return buffer.to - buffer.from >= count;
  }
}
