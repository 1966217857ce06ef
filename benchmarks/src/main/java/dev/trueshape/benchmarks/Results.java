package dev.trueshape.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The file that keeps the figures of the published run. */
final class Results {
  static final Path FILE = Path.of("benchmarks", "results.csv");
  private static final String HEADER = "entry,best ns,median ns,bytes allocated";

  private Results() {}

  static void write(Map<String, Samples> nanos, Map<String, Samples> bytes) throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    nanos.forEach(
        (label, time) -> {
          Samples allocated = bytes.get(label);
          lines.add(
              String.format(
                  Locale.ROOT,
                  "%s,%.0f,%.0f,%s",
                  label,
                  time.min(),
                  time.median(),
                  allocated == null ? "" : Math.round(allocated.median())));
        });
    Files.write(FILE, lines);
  }

  /** Returns the best time of each entry. */
  static Map<String, Double> read() throws IOException {
    return Files.readAllLines(FILE).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(Collectors.toMap(cells -> cells[0], cells -> Double.valueOf(cells[1])));
  }
}
