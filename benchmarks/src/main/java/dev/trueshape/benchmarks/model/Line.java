package dev.trueshape.benchmarks.model;

import dev.trueshape.annotations.Validated;
import io.avaje.jsonb.Json;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

/** A line of an order. The quantity is boxed: avaje-validator throws on two bounds on an int. */
@Validated
@Json
@Valid
public record Line(
    @NotBlank String sku,
    @NotNull @Size(max = 120) String description,
    @NotNull @Min(1) @Max(1000) Integer quantity,
    @NotNull @Positive BigDecimal unitPrice) {}
