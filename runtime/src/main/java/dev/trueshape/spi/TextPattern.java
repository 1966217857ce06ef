package dev.trueshape.spi;

import dev.trueshape.internal.text.BoundedPattern;

/** A regular expression for {@link Cursor#matches}. */
public interface TextPattern {
  /** Compiles an expression with the flags of {@link java.util.regex.Pattern}. */
  static TextPattern compile(String regex, int flags) {
    return BoundedPattern.compile(regex, flags);
  }
}
