package dev.trueshape.examples.basics;

import dev.trueshape.annotations.Tag;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.Optional;

/** A tagged union: the value under {@code "type"} says which record the rest of the object is. */
@Tag(key = "type")
public sealed interface Pet {
  @Tag("cat")
  record Cat(@NotBlank String name, @Min(0) int age) implements Pet {}

  @Tag("dog")
  record Dog(@NotBlank String name, Optional<Point> lastSeen) implements Pet {}
}
