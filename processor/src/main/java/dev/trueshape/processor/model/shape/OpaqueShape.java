package dev.trueshape.processor.model.shape;

/** A type that a validator known only at run time reads, so that little can be said of it. */
public interface OpaqueShape extends Shape {
  @Override
  default boolean mayBeText() {
    return true;
  }

  @Override
  default boolean mayReadNull() {
    return true;
  }
}
