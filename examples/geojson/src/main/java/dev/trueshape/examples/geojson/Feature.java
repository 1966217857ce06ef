package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Rest;
import dev.trueshape.annotations.Untagged;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A thing with a place.
 *
 * @param id may be absent, but is never null
 * @param geometry must be present, but is null for a thing with no known place
 * @param properties must be present, but may be null
 */
public record Feature(
    Optional<@NotNull Id> id,
    @Key(required = true) @Nullable Geometry geometry,
    @Key(required = true) @Nullable Map<String, Object> properties,
    Optional<@NotNull BoundingBox> bbox,
    @Rest Map<String, Object> foreignMembers)
    implements GeoJson {

  /** A string or a number. */
  @Untagged
  public sealed interface Id {
    /** An id that is a string. */
    @Brand
    record Name(String value) implements Id {}

    /** An id that is a number. */
    @Brand
    record Serial(BigDecimal value) implements Id {}
  }

  @Override
  public Stream<Position> positions() {
    return geometry == null ? Stream.empty() : geometry.positions();
  }
}
