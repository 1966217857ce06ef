package dev.trueshape.benchmarks.model;

import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import java.util.List;

/** A tagged union of coordinate tuples, after GeoJSON. */
@Tag(key = "type")
public sealed interface Geometry {
  /** A place. */
  record Point(Position coordinates) implements Geometry {}

  /** A path. */
  record LineString(List<Position> coordinates) implements Geometry {}

  /** An area, as its rings. */
  record Polygon(List<List<Position>> coordinates) implements Geometry {}

  /** Degrees east and north. */
  @Tuple
  record Position(double longitude, double latitude) {}
}
