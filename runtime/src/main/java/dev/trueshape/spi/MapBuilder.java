package dev.trueshape.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects a map's entries, reporting repeats and bounding the work that colliding hashes cause.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public interface MapBuilder<K, V extends @Nullable Object> {
  /** Takes the key that was just read, and returns whether its value is now to be read. */
  boolean key(@Nullable K key);

  /** Takes the value of the last key. */
  void value(V value);

  /** Returns the entries, unmodifiable and in order. */
  Map<K, V> build();
}
