package dev.trueshape.internal;

import java.util.Objects;

/** A finding and its place. Problems sort into the order that the same data always gives. */
public final class Problem implements Comparable<Problem> {
  /** The steps from the root. */
  public final Step[] path;

  /** What is wrong. */
  public final Finding finding;

  /** Places a finding. */
  public Problem(Step[] path, Finding finding) {
    this.path = path;
    this.finding = finding;
  }

  /** Returns a problem at the root. */
  public static Problem atRoot(Finding finding) {
    return new Problem(new Step[0], finding);
  }

  /** Returns whether this says the same as another, in the same place of the order. */
  public boolean repeats(Problem other) {
    return compareTo(other) == 0
        && finding.code().equals(other.finding.code())
        && Objects.equals(finding.text, other.finding.text);
  }

  @Override
  public int compareTo(Problem other) {
    int shared = Math.min(path.length, other.path.length);
    for (int i = 0; i < shared; i++) {
      int order = path[i].order(other.path[i]);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(path.length, other.path.length);
  }
}
