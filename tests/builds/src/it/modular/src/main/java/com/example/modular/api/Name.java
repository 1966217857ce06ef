package com.example.modular.api;

import dev.trueshape.annotations.Brand;
import jakarta.validation.constraints.NotBlank;

@Brand
@SuppressWarnings("exports") // Users of this type need neither library's annotations.
public record Name(@NotBlank String value) {}
