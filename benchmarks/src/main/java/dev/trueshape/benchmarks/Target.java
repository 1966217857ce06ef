package dev.trueshape.benchmarks;

import java.util.List;
import java.util.Locale;

/** The most that one entry's time should be, over another's. */
record Target(String ours, String other, double ratio) {
  static final List<Target> AGAINST_PEERS =
      List.of(
          new Target("read-everyday", "read-everyday-fastjson", 1.25),
          new Target("read-citm", "read-citm-fastjson", 1),
          new Target("read-canada", "read-canada-fastjson", 0.49),
          new Target("order", "order-fastjson", 1),
          new Target("order", "order-avaje", 0.4),
          new Target("order", "order-jackson", 0.125),
          new Target("tag-first", "tag-first-jackson", 0.33),
          new Target("tag-last", "tag-last-jackson", 0.33),
          new Target("write-everyday", "write-everyday-jackson", 0.7),
          new Target("write-citm", "write-citm-jackson", 0.7),
          new Target("write-canada", "write-canada-jackson", 0.7),
          new Target("read-everyday-module", "read-everyday-jackson", 1.5),
          new Target("read-citm-module", "read-citm-jackson", 1.5),
          new Target("read-canada-module", "read-canada-jackson", 1.5),
          new Target("write-everyday-module", "write-everyday-jackson", 1.5),
          new Target("write-citm-module", "write-citm-jackson", 1.5),
          new Target("write-canada-module", "write-canada-jackson", 1.5),
          new Target("tree", "tree-jackson", 0.1),
          new Target("instance", "instance-avaje", 0.2),
          new Target("instance", "instance-hibernate", 0.025),
          new Target("first", "first-jackson", 0.04));

  /** Ten times the size may take a fifth more than ten times as long. */
  static final List<Target> AGAINST_OURSELVES =
      List.of(
          new Target("pretty", "order", 2),
          new Target("shuffled", "order", 2),
          new Target("unknown-keys", "order", 2),
          new Target("non-ascii", "order", 2),
          new Target("three-errors", "order", 2),
          new Target("tag-last", "tag-first", 1.6),
          new Target("read-everyday-x10", "read-everyday", 12),
          new Target("write-everyday-x10", "write-everyday", 12),
          new Target("read-everyday-x10-module", "read-everyday-module", 12),
          new Target("write-everyday-x10-module", "write-everyday-module", 12));

  /** Returns a row of the report. The best slices decide, as other load can only add time. */
  String row(Samples ourTimes, Samples otherTimes) {
    double best = ourTimes.min() / otherTimes.min();
    return String.format(
        Locale.ROOT,
        "%-26s %-24s %7.3f (%6.3f)  at most %6.3f  %s",
        ours,
        other,
        best,
        ourTimes.median() / otherTimes.median(),
        ratio,
        best <= ratio ? "met" : "MISSED");
  }
}
