package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Rest;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Points, curves and surfaces. These share the tag key of {@link GeoJson}. */
public sealed interface Geometry extends GeoJson {
  /** One position. */
  record Point(
      Position coordinates,
      Optional<@NotNull BoundingBox> bbox,
      @Rest Map<String, Object> foreignMembers)
      implements Geometry {
    @Override
    public Stream<Position> positions() {
      return Stream.of(coordinates);
    }
  }

  /** Any number of positions. */
  record MultiPoint(
      List<Position> coordinates,
      Optional<@NotNull BoundingBox> bbox,
      @Rest Map<String, Object> foreignMembers)
      implements Geometry {
    @Override
    public Stream<Position> positions() {
      return coordinates.stream();
    }
  }

  /** One line. */
  record LineString(
      Line coordinates,
      Optional<@NotNull BoundingBox> bbox,
      @Rest Map<String, Object> foreignMembers)
      implements Geometry {
    @Override
    public Stream<Position> positions() {
      return coordinates.positions().stream();
    }
  }

  /** Any number of lines. */
  record MultiLineString(
      List<Line> coordinates,
      Optional<@NotNull BoundingBox> bbox,
      @Rest Map<String, Object> foreignMembers)
      implements Geometry {
    @Override
    public Stream<Position> positions() {
      return coordinates.stream().flatMap(line -> line.positions().stream());
    }
  }

  /** An outer ring, and then the rings of its holes. */
  record Polygon(
      List<Ring> coordinates,
      Optional<@NotNull BoundingBox> bbox,
      @Rest Map<String, Object> foreignMembers)
      implements Geometry {
    @Override
    public Stream<Position> positions() {
      return coordinates.stream().flatMap(ring -> ring.positions().stream());
    }
  }

  /** Any number of polygons. */
  record MultiPolygon(
      List<List<Ring>> coordinates,
      Optional<@NotNull BoundingBox> bbox,
      @Rest Map<String, Object> foreignMembers)
      implements Geometry {
    @Override
    public Stream<Position> positions() {
      return coordinates.stream().flatMap(List::stream).flatMap(ring -> ring.positions().stream());
    }
  }

  /** Any number of geometries, of any kinds. */
  record GeometryCollection(
      List<Geometry> geometries,
      Optional<@NotNull BoundingBox> bbox,
      @Rest Map<String, Object> foreignMembers)
      implements Geometry {
    @Override
    public Stream<Position> positions() {
      return geometries.stream().flatMap(Geometry::positions);
    }
  }
}
