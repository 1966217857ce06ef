package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Rest;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Any number of features. */
public record FeatureCollection(
    List<Feature> features,
    Optional<@NotNull BoundingBox> bbox,
    @Rest Map<String, Object> foreignMembers)
    implements GeoJson {
  @Override
  public Stream<Position> positions() {
    return features.stream().flatMap(Feature::positions);
  }
}
