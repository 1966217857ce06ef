package dev.trueshape.benchmarks.processing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times whole runs of javac, which include compiling what was generated, and prints a table. */
public final class Main {
  private static final List<Integer> SIZES = List.of(500);

  private Main() {}

  /** Takes a folder to work in, and the number of runs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path work = Path.of(arguments[0], "projects");
    int runs = Integer.parseInt(arguments[1]);
    System.out.printf(
        "JDK %s, %d cores, %d runs each%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), runs);
    System.out.println("| Records | Compiled with | Median | Range | Added for each record |");
    System.out.println("|---:|---|---:|---:|---:|");
    for (int size : SIZES) {
      Map<Contender, List<Double>> times = measure(work, size, runs);
      double plain = median(times.getOrDefault(Contender.PLAIN, List.of()));
      times.forEach((contender, seconds) -> printRow(size, contender, seconds, plain));
    }
  }

  /** The contenders take turns, so that a slow minute of the machine falls on them all. */
  private static Map<Contender, List<Double>> measure(Path work, int size, int runs)
      throws IOException, InterruptedException {
    Map<Contender, List<Double>> times = new EnumMap<>(Contender.class);
    for (int run = 0; run < runs; run++) {
      for (Contender contender : Contender.values()) {
        Project project = new Project(work.resolve(contender.name() + size), contender, size);
        times.computeIfAbsent(contender, unused -> new ArrayList<>()).add(project.compile());
      }
    }
    times.values().forEach(seconds -> seconds.sort(null));
    return times;
  }

  private static void printRow(int size, Contender contender, List<Double> sorted, double plain) {
    System.out.printf(
        Locale.ROOT,
        "| %,d | %s | %.1f s | %.1f to %.1f s | %.1f ms |%n",
        size,
        contender.title,
        median(sorted),
        sorted.get(0),
        sorted.get(sorted.size() - 1),
        (median(sorted) - plain) * 1_000 / size);
  }

  private static double median(List<Double> sorted) {
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
