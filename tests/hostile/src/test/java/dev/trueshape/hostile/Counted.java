package dev.trueshape.hostile;

import dev.trueshape.Validator;
import dev.trueshape.Validators;

/** A value whose hash always collides, and which counts how often it is hashed or compared. */
record Counted(int id, Meter meter) {
  /** Returns a validator of such values, which travel as their ids. */
  static Validator<Counted> validator(Meter meter) {
    return Validators.int32().convert(Counted.class, id -> new Counted(id, meter), Counted::id);
  }

  @Override
  public boolean equals(Object other) {
    meter.tick();
    return other instanceof Counted that && id == that.id;
  }

  @Override
  public int hashCode() {
    meter.tick();
    return 0;
  }

  /** Throws past its allowance, so that runaway work fails a test and does not hang it. */
  static final class Meter {
    private final long allowance;
    private long calls;

    Meter(long allowance) {
      this.allowance = allowance;
    }

    private void tick() {
      if (++calls > allowance) {
        throw new IllegalStateException("More than " + allowance + " calls");
      }
    }
  }
}
