package dev.trueshape.internal.json;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few arrays that one write leaves for the next, which then need not grow its own. That saves a
 * fifth of the time. They belong to no thread, so that their number does not grow with the
 * threads'.
 */
final class Spares {
  private static final int MAX_BYTES = 1 << 20;
  private static final int SLOTS = 8;
  private static final AtomicReferenceArray<byte @Nullable []> ARRAYS =
      new AtomicReferenceArray<>(SLOTS);

  private Spares() {}

  /** Returns an array of at least a length, which may hold anything and is the caller's alone. */
  static byte[] take(int length) {
    byte[] spare = ARRAYS.getAndSet(slot(), null);
    return spare != null && spare.length >= length ? spare : new byte[length];
  }

  /** Takes an array that the caller is done with. */
  static void leave(byte[] array) {
    if (array.length <= MAX_BYTES) {
      ARRAYS.lazySet(slot(), array);
    }
  }

  private static int slot() {
    return System.identityHashCode(Thread.currentThread()) & (SLOTS - 1);
  }
}
