package dev.trueshape.spi;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects a set's items, reporting repeats and bounding the work that colliding hashes cause.
 *
 * @param <E> the type of the items
 */
public interface SetBuilder<E extends @Nullable Object> {
  /** Takes the item that was just read. */
  void add(E item);

  /** Returns the items, unmodifiable and in order. */
  Set<E> build();
}
