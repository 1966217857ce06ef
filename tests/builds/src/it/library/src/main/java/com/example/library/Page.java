package com.example.library;

import dev.trueshape.annotations.Validated;
import java.util.List;

@Validated
public record Page<T>(List<T> items) {}
