package dev.trueshape.spring;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Optional;

/** The types that the test controllers take and return. */
final class Model {
  static final String CAT = "{\"type\":\"cat\",\"name\":\"Tom\",\"age\":3}";
  static final String BAD_CAT = "{\"type\":\"cat\",\"name\":\" \",\"age\":-1}";
  static final Cat TOM = new Cat("Tom", 3);

  private Model() {}

  @Tag(key = "type")
  sealed interface Pet {}

  @Tag("cat")
  record Cat(@NotBlank String name, @Min(0) int age) implements Pet {}

  @Tag("dog")
  record Dog(@NotBlank String name, Optional<Point> lastSeen) implements Pet {}

  @Tuple
  record Point(int x, int y) {}

  @Brand
  record UserId(@Min(1) long value) {}

  @Validated
  record Page<T>(List<T> items, @Min(1) int number) {}

  /** Not validated, but holds a type that is. */
  record Home(String street, List<Pet> pets) {}

  /** Nothing to do with Trueshape. */
  record Note(String text, int stars) {}
}
