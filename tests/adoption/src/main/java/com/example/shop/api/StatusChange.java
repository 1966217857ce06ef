package com.example.shop.api;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDateTime;

public record StatusChange(
    @NotNull OrderStatus status, LocalDateTime at, @AssertTrue Boolean confirmed) {}
