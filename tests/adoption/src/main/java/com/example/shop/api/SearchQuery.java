package com.example.shop.api;

import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.Date;
import org.springframework.format.annotation.DateTimeFormat;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record SearchQuery(
    @Size(max = 20) String searchText,
    @PositiveOrZero Integer pageNumber,
    @DateTimeFormat(pattern = "yyyyMMdd") Date changedSince,
    OrderStatus status) {}
