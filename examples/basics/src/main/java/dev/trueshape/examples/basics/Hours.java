package dev.trueshape.examples.basics;

import dev.trueshape.annotations.Brand;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

/** A brand for a part of one day. */
@Brand
public record Hours(@Min(0) @Max(24) int value) {
  /** Returns the same time as minutes, which is the only way from the one to the other. */
  public Minutes toMinutes() {
    return new Minutes(value * 60);
  }
}
