package dev.trueshape.examples.kafka;

import dev.trueshape.annotations.Flatten;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Something that happened to an order. The keys of both parts stand in one object. */
@Validated
public record OrderEvent(@Flatten Envelope envelope, @Flatten Change change) {
  /** What every event has. */
  @Validated
  public record Envelope(UUID id, Instant time, @Pattern(regexp = "ORD-\\d{6}") String order) {}

  /** What happened. */
  @Tag(key = "type", content = "data")
  public sealed interface Change {
    /** A customer ordered. */
    @Tag("placed")
    record Placed(@Email String customer, @NotEmpty List<Line> lines) implements Change {}

    /** The money came. */
    @Tag("paid")
    record Paid(@Positive @Digits(integer = 7, fraction = 2) BigDecimal amount) implements Change {}

    /** The order was called off. */
    @Tag("cancelled")
    record Cancelled(@NotBlank String reason) implements Change {}
  }

  /** So many of one product. */
  @Validated
  public record Line(@NotBlank String sku, @Min(1) @Max(99) int quantity) {}
}
