package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Tag;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A GeoJSON document. A variant's tag is its simple name, which is just what the RFC asks for. */
@Tag(key = "type")
public sealed interface GeoJson permits Geometry, Feature, FeatureCollection {
  /** Returns the range of the coordinates, if the document states it. */
  Optional<BoundingBox> bbox();

  /** Returns the members that the RFC does not define. */
  Map<String, Object> foreignMembers();

  /** Returns every position within this object. */
  Stream<Position> positions();
}
