package dev.trueshape.benchmarks.model;

import dev.trueshape.annotations.Validated;
import io.avaje.jsonb.Json;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;

/** An order in a shop. */
@Validated
@Json
@Valid
public record Order(
    @NotNull @Pattern(regexp = "ORD-[0-9]{8}") String id,
    @NotNull Status status,
    @NotNull @Valid Customer customer,
    @NotEmpty @Size(max = 100) List<@Valid Line> lines,
    boolean gift,
    @NotNull @Size(max = 200) String note) {

  /** How far an order has come. */
  public enum Status {
    PLACED,
    PAID,
    SHIPPED
  }
}
