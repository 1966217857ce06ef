package dev.trueshape.internal.limit;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import org.jspecify.annotations.Nullable;

/** What one call has used of its limits. A method that would pass one ends the call. */
public final class Limits {
  /** The limits themselves. */
  public final Options options;

  private long valuesLeft;
  private int openSets;
  private @Nullable Budget budget;

  /** Starts at the root value. */
  public Limits(Options options) {
    this.options = options;
    this.valuesLeft = options.maxValues - 1;
  }

  /** Holds a number of open containers against the limit. */
  public void requireDepth(int depth) {
    if (depth > options.maxDepth) {
      throw exceeded("maxDepth", options.maxDepth);
    }
  }

  /** Counts values of a tree that were visited or made. */
  public void countValues(int count) {
    valuesLeft -= count;
    requireRoomFor(0);
  }

  /** Holds so many more values against the limit, without counting them. */
  public void requireRoomFor(long more) {
    if (valuesLeft < more) {
      throw exceeded("maxValues", options.maxValues);
    }
  }

  /** Returns how many values were counted. */
  public long values() {
    return options.maxValues - valuesLeft;
  }

  /** Counts on from another number. */
  public void resetValues(long count) {
    valuesLeft = options.maxValues - count;
  }

  /** Notes that a set starts or stops collecting, and so hashing all that is read meanwhile. */
  public void countOpenSets(int change) {
    openSets += change;
  }

  /** Returns whether what is read now will be hashed. */
  public boolean isInSet() {
    return openSets > 0;
  }

  /** Returns the budget for patterns and colliding hashes. */
  public Budget budget() {
    if (budget == null) {
      budget = new Budget();
    }
    return budget;
  }

  /** Returns the steps of that budget that were spent so far. */
  long spent() {
    return budget == null ? 0 : budget.spent();
  }

  private static FatalViolation exceeded(String option, long max) {
    return FatalViolation.here(RawViolation.limit(option, max));
  }
}
