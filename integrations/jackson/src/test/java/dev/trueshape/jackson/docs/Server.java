package dev.trueshape.jackson.docs;

import dev.trueshape.annotations.Naming;
import dev.trueshape.annotations.Validated;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;

@Validated(naming = Naming.KEBAB_CASE)
record Server(@NotBlank String hostName, @Max(65535) int port) {}
