package dev.trueshape.spi;

import dev.trueshape.internal.text.BoundedPattern;
import dev.trueshape.internal.text.LinearPattern;

/** A regular expression for {@link Cursor#matches}. */
public interface TextPattern {
  /** Compiles an expression with the flags of {@link java.util.regex.Pattern}. */
  static TextPattern compile(String regex, int flags) {
    LinearPattern linear = flags == 0 ? LinearPattern.parse(regex) : null;
    return new TextPatternHandle(linear != null ? linear : new BoundedPattern(regex, flags));
  }
}
