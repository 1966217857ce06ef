package dev.trueshape.internal.value;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognizes a defensive copy, which is as valid as what it was made from. */
public final class Copies {
  private Copies() {}

  /**
   * Returns whether two containers hold the very same values in the same order. Records are not
   * looked into, so the work is no more than the copying was.
   */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isCopy(@Nullable Object copy, @Nullable Object original) {
    if (copy == original) {
      return true;
    } else if (copy instanceof Collection<?> a && original instanceof Collection<?> b) {
      return haveSameItems(a.iterator(), b.iterator());
    } else if (copy instanceof Map<?, ?> a && original instanceof Map<?, ?> b) {
      return isCopy(a.keySet(), b.keySet()) && isCopy(a.values(), b.values());
    } else if (copy instanceof Optional<?> a && original instanceof Optional<?> b) {
      return isCopy(a.orElse(null), b.orElse(null));
    } else if (copy instanceof Object[] a && original instanceof Object[] b) {
      return haveSameItems(Trees.items(a), Trees.items(b));
    }
    return original != null && original.getClass().isArray() && Objects.deepEquals(original, copy);
  }

  private static boolean haveSameItems(Iterator<?> copy, Iterator<?> original) {
    while (original.hasNext()) {
      if (!copy.hasNext() || !isCopy(copy.next(), original.next())) {
        return false;
      }
    }
    return !copy.hasNext();
  }
}
