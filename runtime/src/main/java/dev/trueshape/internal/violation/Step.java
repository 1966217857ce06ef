package dev.trueshape.internal.violation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One level of a path, with its place in the order of violations. */
public final class Step {
  /** The rank of a tag, before all components. */
  public static final int TAG = -1;

  /** The rank of a record's own rules, after all components. */
  public static final int RULES = Integer.MAX_VALUE - 1;

  /** The rank of unknown keys, which come last and are ordered by name. */
  public static final int UNKNOWN = Integer.MAX_VALUE;

  /** A {@code String} key, an {@code Integer} index, or null for the container itself. */
  public final @Nullable Object name;

  /** The component's index in its record, or one of the ranks named here. */
  public final int rank;

  private final int ordinal;

  /** Makes a step. The ordinal is its place among the items or entries of one rank. */
  public Step(@Nullable Object name, int rank, int ordinal) {
    this.name = name;
    this.rank = rank;
    this.ordinal = ordinal;
  }

  /** Returns the steps of one path, and then those of another. */
  public static Step[] join(Step[] first, Step[] second) {
    Step[] steps = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, steps, first.length, second.length);
    return steps;
  }

  /** Compares this step with another from the same container. */
  int order(Step other) {
    if (rank != other.rank) {
      return Integer.compare(rank, other.rank);
    }
    return rank == UNKNOWN
        ? String.valueOf(name).compareTo(String.valueOf(other.name))
        : Integer.compare(ordinal, other.ordinal);
  }
}
