package com.example.shop.api;

import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Positive;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy.class)
public record Dimensions(
    @Positive Integer widthMm, @Positive Integer heightMm, @DecimalMin("0.1") Double weightKg) {}
