package dev.trueshape.examples.service;

import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.Optional;

/** An animal, of the kind that its type names. */
@Tag(key = "type")
sealed interface Pet {
  String name();

  @Tag("cat")
  record Cat(@NotBlank String name, @Min(0) int age) implements Pet {}

  @Tag("dog")
  record Dog(@NotBlank String name, Optional<Position> lastSeen) implements Pet {}

  @Tuple
  record Position(double longitude, double latitude) {}
}
