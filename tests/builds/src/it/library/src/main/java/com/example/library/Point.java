package com.example.library;

import dev.trueshape.annotations.Tuple;
import jakarta.validation.constraints.Max;

@Tuple
public record Point(@Max(180) double longitude, @Max(90) double latitude) {}
