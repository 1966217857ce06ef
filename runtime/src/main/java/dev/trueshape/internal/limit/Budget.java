package dev.trueshape.internal.limit;

import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;

/**
 * The work that one call may spend where the cost is in the input's hands. The allowance grows in
 * step with the input, so the work cannot grow faster.
 */
public final class Budget {
  private static final long STEPS_AT_START = 10_000_000;
  private static final int STEPS_PER_UNIT_OF_INPUT = 100;

  private long allowed = STEPS_AT_START;
  private long earnedUpTo;
  private long spent;

  /** Adds the allowance for a piece of input. */
  public void earn(long units) {
    allowed += units * STEPS_PER_UNIT_OF_INPUT;
  }

  /** Adds the allowance for the input up to a position, once however many sets are around it. */
  void earnUpTo(long position) {
    earn(Math.max(0, position - earnedUpTo));
    earnedUpTo = Math.max(earnedUpTo, position);
  }

  /** Spends steps, and ends the call with the given message once none are left. */
  public void spend(long steps, String messageKey) {
    spent += steps;
    if (spent > allowed) {
      throw FatalViolation.here(RawViolation.of(messageKey));
    }
  }

  /** Returns the steps spent so far. */
  long spent() {
    return spent;
  }
}
