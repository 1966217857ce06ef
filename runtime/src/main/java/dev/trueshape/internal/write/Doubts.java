package dev.trueshape.internal.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Objects;

/** Finds the containers whose text might be invalid, though they passed their check. */
public final class Doubts {
  /** More steps than this to a free slot mean that the hashes were chosen to be slow. */
  private static final int MAX_STEPS = 32;

  private static final int MAX_ITEMS = 1 << 24;

  private Doubts() {}

  /**
   * Returns whether a collection or a map may give other members on a second walk: a concurrent
   * one, or one that is not the JDK's.
   */
  public static boolean mayChange(Object container) {
    Class<?> type = container.getClass();
    return type != ArrayList.class && !type.isArray() && !type.getPackageName().equals("java.util");
  }

  /**
   * Returns false only if no two items are equal, as some may be in a set that goes by identity or
   * by an order. It looks at their hashes alone.
   */
  public static boolean mayRepeat(Collection<?> items) {
    int room = items.size();
    if (room < 2 || room > MAX_ITEMS) {
      return room > MAX_ITEMS;
    }
    int[] hashes = new int[4 * Integer.highestOneBit(room)];
    int shift = Integer.numberOfLeadingZeros(hashes.length - 1);
    for (Object item : items) {
      int hash = Objects.hashCode(item) * 0x9e3779b9 + 1; // Zero is a free slot.
      int slot = hash >>> shift;
      for (int steps = 0; hashes[slot] != 0; slot = (slot + 1) & (hashes.length - 1)) {
        if (hashes[slot] == hash || ++steps > MAX_STEPS) {
          return true;
        }
      }
      if (hash == 0) {
        return true;
      }
      hashes[slot] = hash;
    }
    return false;
  }
}
