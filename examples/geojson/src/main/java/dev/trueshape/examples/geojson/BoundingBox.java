package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Check;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

/**
 * The two opposite corners of a box, told apart by their count of numbers. West may lie beyond
 * east, for a box across the antimeridian.
 */
@Untagged
public sealed interface BoundingBox {
  /** The message of a box that is upside down. */
  String UPSIDE_DOWN = "Value must not be below its opposite";

  /** A box on the surface. */
  @Tuple
  record Flat(
      double west, @Min(-90) @Max(90) double south, double east, @Min(-90) @Max(90) double north)
      implements BoundingBox {
    @Check(at = "north", message = UPSIDE_DOWN)
    static boolean facesNorth(double south, double north) {
      return south <= north;
    }
  }

  /** A box with altitudes. */
  @Tuple
  record Solid(
      double west,
      @Min(-90) @Max(90) double south,
      double bottom,
      double east,
      @Min(-90) @Max(90) double north,
      double top)
      implements BoundingBox {
    @Check(at = "north", message = UPSIDE_DOWN)
    static boolean facesNorth(double south, double north) {
      return south <= north;
    }

    @Check(at = "top", message = UPSIDE_DOWN)
    static boolean facesUp(double bottom, double top) {
      return bottom <= top;
    }
  }
}
