package dev.trueshape.hostile;

import java.io.InputStream;
import java.util.function.IntFunction;

/** A stream of at least a given length, whose pieces are made as they are read. */
final class GeneratedStream extends InputStream {
  private final long length;
  private final IntFunction<byte[]> pieces;
  private byte[] piece = {};
  private int at;
  private int piecesMade;
  private long bytesRead;

  GeneratedStream(long length, IntFunction<byte[]> pieces) {
    this.length = length;
    this.pieces = pieces;
  }

  long bytesRead() {
    return bytesRead;
  }

  int piecesMade() {
    return piecesMade;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int wanted) {
    if (at == piece.length) {
      if (bytesRead >= length) {
        return -1;
      }
      piece = pieces.apply(piecesMade++);
      at = 0;
    }
    int count = Math.min(wanted, piece.length - at);
    System.arraycopy(piece, at, into, offset, count);
    at += count;
    bytesRead += count;
    return count;
  }
}
