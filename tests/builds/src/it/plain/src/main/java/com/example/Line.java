package com.example;

import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;

@Validated
public record Line(@Min(1) int quantity, List<@NotBlank String> labels) {}
