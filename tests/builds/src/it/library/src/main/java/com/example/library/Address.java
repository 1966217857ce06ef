package com.example.library;

import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Validated(className = "AddressShape")
public record Address(List<@NotBlank String> lines, @Nullable String region) {}
