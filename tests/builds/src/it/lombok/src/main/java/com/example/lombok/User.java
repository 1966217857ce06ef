package com.example.lombok;

import dev.trueshape.annotations.Format;
import dev.trueshape.annotations.TextFormat;
import dev.trueshape.annotations.Trim;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import lombok.Builder;
import lombok.NonNull;
import lombok.Singular;
import lombok.With;

@With
@Builder
@Validated
public record User(
    @NonNull @Trim @NotBlank String name,
    @Min(18) int age,
    List<@Trim @NotBlank String> roles,
    @Singular List<@Format(TextFormat.URL) String> links) {}
