package com.example;

import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Validated
public record Order(@NotBlank String id, List<Line> lines, @Nullable String note) {}
