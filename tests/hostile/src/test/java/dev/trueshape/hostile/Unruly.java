package dev.trueshape.hostile;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Collections whose every pass is up to the test. */
final class Unruly {
  private Unruly() {}

  static <K, V> Map<K, V> map(Supplier<Iterator<Map.Entry<K, V>>> entries) {
    return new AbstractMap<>() {
      @Override
      public Set<Map.Entry<K, V>> entrySet() {
        return set(entries);
      }
    };
  }

  /** Returns a set that claims a size of one, whatever it holds. */
  static <E> Set<E> set(Supplier<Iterator<E>> items) {
    return new AbstractSet<>() {
      @Override
      public Iterator<E> iterator() {
        return items.get();
      }

      @Override
      public int size() {
        return 1;
      }
    };
  }

  static <E> List<E> list(int size, IntFunction<E> items) {
    return new AbstractList<>() {
      @Override
      public E get(int index) {
        return items.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Throws anything, a checked exception too, from where none is declared. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "DoNotCallSuggester"})
  static <T, X extends Throwable> T raise(Throwable thrown) throws X {
    throw (X) thrown;
  }
}
