package dev.trueshape.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeated measurements of one figure. */
final class Samples {
  private final List<Double> sorted = new ArrayList<>();

  void add(double sample) {
    sorted.add(sample);
    Collections.sort(sorted);
  }

  double median() {
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  double min() {
    return sorted.get(0);
  }

  double max() {
    return sorted.get(sorted.size() - 1);
  }
}
