package dev.trueshape.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Collects the measurements of a run, and prints them against the targets. */
final class Report {
  private static final int MAX_EXTRA_BYTES = 300;

  private final Map<String, Samples> nanos = new LinkedHashMap<>();
  private final Map<String, Samples> bytes = new LinkedHashMap<>();
  private final Map<String, Samples> nanosPerByte = new LinkedHashMap<>();

  void addTime(String label, double sample) {
    add(nanos, label, sample);
  }

  void addAllocation(String label, double sample) {
    add(bytes, label, sample);
  }

  void addScaling(String library, int size, double time) {
    add(nanosPerByte, String.format(Locale.ROOT, "%s, %,d bytes", library, size), time / size);
  }

  private static void add(Map<String, Samples> table, String label, double sample) {
    table.computeIfAbsent(label, unused -> new Samples()).add(sample);
  }

  void save() throws IOException {
    Results.write(nanos, bytes);
  }

  void print() {
    line("%n%-30s %14s %14s %14s %10s", "Time of a call, ns", "best", "median", "worst", "bytes");
    nanos.forEach(
        (label, time) -> {
          Samples allocated = bytes.get(label);
          line(
              "%-30s %,14.0f %,14.0f %,14.0f %10s",
              label,
              time.min(),
              time.median(),
              time.max(),
              allocated == null ? "" : Math.round(allocated.median()));
        });
    line("%nRatios of the best slices (and of the medians), against the targets");
    for (Target target :
        Stream.concat(Target.AGAINST_PEERS.stream(), Target.AGAINST_OURSELVES.stream()).toList()) {
      Samples ours = nanos.get(target.ours());
      Samples other = nanos.get(target.other());
      if (ours != null && other != null) {
        line("%s", target.row(ours, other));
      }
    }
    printMemory();
    if (!nanosPerByte.isEmpty()) {
      line("%nAn array of orders, ns for each byte");
      nanosPerByte.forEach((label, time) -> line("%-30s %6.2f", label, time.median()));
    }
  }

  private void printMemory() {
    Samples allocated = bytes.get("order");
    if (allocated != null) {
      long kept = Footprint.of(Orders.plain());
      long extra = Math.round(allocated.median()) - kept;
      line(
          "order allocates %d bytes more than the %d that it returns, at most %d  %s",
          extra, kept, MAX_EXTRA_BYTES, extra <= MAX_EXTRA_BYTES ? "met" : "MISSED");
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
  private static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
