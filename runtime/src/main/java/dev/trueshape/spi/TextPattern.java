package dev.trueshape.spi;

import dev.trueshape.internal.text.Automaton;
import dev.trueshape.internal.text.BoundedPattern;
import dev.trueshape.internal.text.LinearPattern;

/** A regular expression for {@link Cursor#matches}. */
public interface TextPattern {
  /**
   * Returns an expression that is matched in linear time. Its table is the processor's, and is laid
   * out as the runtime's {@code Automaton} says.
   */
  static TextPattern of(String regex, int flags, String table) {
    return new TextPatternHandle(new Automaton(regex, flags, table));
  }

  /** Compiles an expression with the flags of {@link java.util.regex.Pattern}. */
  static TextPattern compile(String regex, int flags) {
    LinearPattern linear = flags == 0 ? LinearPattern.parse(regex) : null;
    return new TextPatternHandle(linear != null ? linear : new BoundedPattern(regex, flags));
  }
}
