package dev.trueshape.processor.model.declaration;

import java.util.OptionalInt;

/**
 * How a component's value gets into its record, and out of it again to be written.
 *
 * @param parameter its place among the constructor's parameters; none if it is derived from the
 *     others
 * @param getter the method that gives what is written
 */
public record Binding(OptionalInt parameter, String getter) {
  /** Returns the binding of a property that is only ever written. */
  public static Binding derivedBy(String getter) {
    return new Binding(OptionalInt.empty(), getter);
  }
}
