package dev.trueshape.internal;

/**
 * What generated code holds in place of an internal object. The types in {@code dev.trueshape.spi}
 * are kept for good, so they show nothing of what stands behind them.
 *
 * @param <T> the internal type
 */
public interface Handle<T> {
  /** Returns the internal object. */
  T target();
}
