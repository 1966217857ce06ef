package com.example.shop.api;

import java.time.OffsetDateTime;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@InOrder
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record TimeWindow(OffsetDateTime notBefore, OffsetDateTime notAfter) {}
