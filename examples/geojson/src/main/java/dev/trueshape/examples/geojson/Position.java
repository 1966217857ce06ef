package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Tuple;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Arrays;

/**
 * A place on the globe.
 *
 * @param longitude degrees east; maps that cross the antimeridian often run past 180
 * @param latitude degrees north
 * @param further an altitude, and any numbers after it, which the RFC allows but gives no meaning
 */
@Tuple
@SuppressWarnings("ArrayRecordComponent") // A tuple's rest is a varargs component.
public record Position(double longitude, @Min(-90) @Max(90) double latitude, double... further) {
  /** Returns whether another position has the same numbers. */
  boolean isSameAs(Position other) {
    return longitude == other.longitude
        && latitude == other.latitude
        && Arrays.equals(further, other.further);
  }
}
