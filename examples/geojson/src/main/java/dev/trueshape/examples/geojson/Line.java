package dev.trueshape.examples.geojson;

import dev.trueshape.annotations.Brand;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A path through two or more positions. */
@Brand
public record Line(@Size(min = 2) List<Position> positions) {}
