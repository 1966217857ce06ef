package dev.trueshape.benchmarks.model;

import dev.trueshape.annotations.Validated;
import java.util.List;
import java.util.Map;

/** The shape of {@code canada.json}: a border in GeoJSON. */
@Validated
public record Country(String type, List<Feature> features) {
  /** A named outline. */
  @Validated
  public record Feature(String type, Map<String, String> properties, Outline geometry) {}

  /** Rings of positions. */
  @Validated
  public record Outline(String type, List<List<List<Double>>> coordinates) {}
}
