package dev.trueshape.examples.basics;

import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Validated;

/** Two numbers that look alike in the data, and cannot be mixed up once they are read. */
@Validated
public record Shift(Hours length, Minutes pause) {
  /** Returns the time spent at work. */
  public Minutes worked() {
    return new Minutes(length.toMinutes().value() - pause.value());
  }

  @Check(at = "pause", message = "Value must fit within the shift")
  static boolean pauseFits(Hours length, Minutes pause) {
    return pause.value() <= length.toMinutes().value();
  }
}
