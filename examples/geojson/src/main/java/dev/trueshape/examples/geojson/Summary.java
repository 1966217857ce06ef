package dev.trueshape.examples.geojson;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Says in one line what a valid document holds. */
final class Summary {
  private Summary() {}

  static String of(GeoJson document) {
    String positions = count(document.positions().count(), "position");
    String type = document.getClass().getSimpleName();
    return document instanceof FeatureCollection collection
        ? type + " of " + features(collection.features()) + " with " + positions
        : type + " with " + positions;
  }

  private static String features(List<Feature> features) {
    Map<String, Integer> byGeometry = new TreeMap<>();
    for (Feature feature : features) {
      Geometry geometry = feature.geometry();
      byGeometry.merge(
          geometry == null ? "unlocated" : geometry.getClass().getSimpleName(), 1, Integer::sum);
    }
    StringJoiner kinds = new StringJoiner(", ", " (", ")").setEmptyValue("");
    byGeometry.forEach((kind, count) -> kinds.add(count + " " + kind));
    return count(features.size(), "feature") + kinds;
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
