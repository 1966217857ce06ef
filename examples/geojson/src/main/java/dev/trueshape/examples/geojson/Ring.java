package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Check;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A closed path: the boundary of a surface, or of a hole in one. */
@Brand
public record Ring(@Size(min = 4) List<Position> positions) {
  @Check(code = "open_ring", message = "Value must end at the position it starts from")
  static boolean isClosed(List<Position> positions) {
    return positions.get(0).isSameAs(positions.get(positions.size() - 1));
  }
}
