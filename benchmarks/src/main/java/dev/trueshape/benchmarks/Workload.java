package dev.trueshape.benchmarks;

import java.util.Optional;

/** An input, and what a contender must make of it. */
interface Workload {
  /** Returns the input that is timed. */
  Object input();

  /** Returns whether a contender has done its job on that. */
  boolean isDone(Object outcome);

  /** Returns an input of the same form that has {@link Orders#ERRORS} faults, if there is one. */
  default Optional<Object> badInput() {
    return Optional.empty();
  }

  /** From bytes to the value that Jackson reads. */
  record Reading(Dataset data) implements Workload {
    @Override
    public Object input() {
      return data.json();
    }

    @Override
    public boolean isDone(Object outcome) {
      return data.valueOf(data.json()).equals(outcome);
    }
  }

  /** From a value to bytes that Jackson reads as that value. */
  record Writing(Dataset data) implements Workload {
    @Override
    public Object input() {
      return data.valueOf(data.json());
    }

    @Override
    public boolean isDone(Object outcome) {
      return input().equals(data.valueOf((byte[]) outcome));
    }
  }
}
