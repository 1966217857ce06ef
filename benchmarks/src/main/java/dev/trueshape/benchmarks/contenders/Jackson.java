package dev.trueshape.benchmarks.contenders;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.benchmarks.model.Geometry;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Jackson alone, which only binds, with its fast parser of doubles. */
public final class Jackson {
  private static final ObjectReader GEOMETRIES =
      JsonMapper.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .addMixIn(Geometry.class, Tagged.class)
          .addMixIn(Geometry.Position.class, Positional.class)
          .build()
          .readerForListOf(Geometry.class);

  private Jackson() {}

  /** Reads an array of geometries. */
  public static Object geometries(byte[] json) {
    return GEOMETRIES.readValue(json);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(Geometry.Point.class),
    @JsonSubTypes.Type(Geometry.LineString.class),
    @JsonSubTypes.Type(Geometry.Polygon.class)
  })
  private interface Tagged {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  private interface Positional {}
}
