package dev.trueshape.examples.service;

import dev.trueshape.Patch;
import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Default;
import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.UnknownKeys;
import dev.trueshape.annotations.Validated;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A pet's stay at the shelter.
 *
 * @param id Given by the shelter.
 * @param finderPhone Taken from whoever brought the pet, and never shown.
 */
@Validated
record Stay(
    @Key(read = false) @Nullable Id id,
    Pet pet,
    @Schema(example = "Afraid of brooms") Optional<@NotBlank String> note,
    @Key(write = false) Optional<@Size(max = 20) String> finderPhone) {
  @Brand
  @Schema(name = "StayId")
  record Id(@Min(1) long value) {}

  /** Changes to a stay. What is left out stays as it is, and a null clears it. */
  @Validated(unknownKeys = UnknownKeys.REJECT)
  record Change(Optional<Pet> pet, Patch<@NotBlank String> note) {}

  /**
   * What to list.
   *
   * @param name A part of the pet's name.
   */
  @Validated
  record Search(Optional<String> name, @Default("20") @Min(1) @Max(100) int limit) {
    boolean finds(Stay stay) {
      return stay.pet()
          .name()
          .toLowerCase(Locale.ROOT)
          .contains(name.orElse("").toLowerCase(Locale.ROOT));
    }
  }

  Stay withId(Id given) {
    return new Stay(given, pet, note, finderPhone);
  }

  Stay with(Change change) {
    Optional<String> newNote = Optional.ofNullable(change.note().applyTo(note.orElse(null)));
    return new Stay(id, change.pet().orElse(pet), newNote, finderPhone);
  }
}
