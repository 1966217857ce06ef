package dev.trueshape.examples.basics;

import dev.trueshape.annotations.Brand;
import jakarta.validation.constraints.PositiveOrZero;

/** A brand: a bare number in the data, and in Java a type that no {@link Hours} can pass for. */
@Brand
public record Minutes(@PositiveOrZero int value) {}
