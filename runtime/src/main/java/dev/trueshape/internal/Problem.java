package dev.trueshape.internal;

import java.util.List;

/** A finding and its place. Problems sort into the order that the same data always gives. */
public final class Problem implements Comparable<Problem> {
  /** The steps from the root. */
  public final List<Step> path;

  /** What is wrong. */
  public final Finding finding;

  /** Places a finding. */
  public Problem(List<Step> path, Finding finding) {
    this.path = path;
    this.finding = finding;
  }

  /** Returns a problem at the root. */
  public static Problem atRoot(Finding finding) {
    return new Problem(List.of(), finding);
  }

  @Override
  public int compareTo(Problem other) {
    int shared = Math.min(path.size(), other.path.size());
    for (int i = 0; i < shared; i++) {
      int order = path.get(i).order(other.path.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(path.size(), other.path.size());
  }
}
