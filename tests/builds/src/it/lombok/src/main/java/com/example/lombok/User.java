package com.example.lombok;

import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import lombok.Builder;
import lombok.NonNull;
import lombok.With;

@With
@Builder
@Validated
public record User(@NonNull @NotBlank String name, @Min(18) int age, List<@NotBlank String> roles) {}
