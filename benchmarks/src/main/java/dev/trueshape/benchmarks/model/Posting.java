package dev.trueshape.benchmarks.model;

import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;

/** An advertisement, made of the types that most services have. */
@Validated
public record Posting(
    UUID id,
    Instant created,
    LocalDate due,
    @Digits(integer = 9, fraction = 2) BigDecimal price,
    State state,
    @Email String contact,
    @NotBlank @Size(max = 200) String title,
    @Pattern(regexp = "[a-z0-9]+(-[a-z0-9]+)*") String slug) {
  /** How far it has come. */
  public enum State {
    DRAFT,
    PUBLISHED,
    WITHDRAWN
  }
}
