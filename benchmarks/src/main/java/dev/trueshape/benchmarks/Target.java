package dev.trueshape.benchmarks;

import java.util.List;
import java.util.Locale;

/**
 * What one figure should be, against another.
 *
 * @param faster whether ours should be so many times faster, or else take at most so many times as
 *     long
 */
record Target(String ours, String other, boolean faster, double times) {
  static final List<Target> ALL =
      List.of(
          atMost("order", "order-fastjson", 1.15),
          faster("order", "order-avaje", 2.5),
          faster("order", "order-jackson", 8),
          atMost("pretty", "order", 2),
          atMost("shuffled", "order", 2),
          atMost("unknown-keys", "order", 2),
          atMost("non-ascii", "order", 2),
          atMost("three-errors", "order", 2),
          faster("tag-first", "tag-first-jackson", 3),
          faster("tag-last", "tag-last-jackson", 3),
          atMost("tag-last", "tag-first", 1.6),
          faster("tree", "tree-jackson", 10),
          faster("instance", "instance-avaje", 5),
          faster("instance", "instance-hibernate", 40),
          faster("first", "first-jackson", 20));

  private static Target atMost(String ours, String other, double times) {
    return new Target(ours, other, false, times);
  }

  private static Target faster(String ours, String other, double times) {
    return new Target(ours, other, true, times);
  }

  /** Returns a row of the report. The best slices decide, as other load can only add time. */
  String row(Samples ourTimes, Samples otherTimes) {
    double ratio = ratio(ourTimes.min(), otherTimes.min());
    return String.format(
        Locale.ROOT,
        "%-14s %-20s %6.2f (%5.2f) %-15s %s %5.2f  %s",
        ours,
        other,
        ratio,
        ratio(ourTimes.median(), otherTimes.median()),
        faster ? "times faster" : "times its time",
        faster ? "at least" : "at most ",
        times,
        (faster ? ratio >= times : ratio <= times) ? "met" : "MISSED");
  }

  private double ratio(double ourTime, double otherTime) {
    return faster ? otherTime / ourTime : ourTime / otherTime;
  }
}
