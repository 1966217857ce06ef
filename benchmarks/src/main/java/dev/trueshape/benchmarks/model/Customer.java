package dev.trueshape.benchmarks.model;

import dev.trueshape.annotations.Validated;
import io.avaje.jsonb.Json;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;

/** Who placed an order. */
@Validated
@Json
@Valid
public record Customer(
    @Positive long id,
    @NotBlank @Size(max = 80) String name,
    @NotNull @Email String email,
    @NotBlank String city) {}
