package com.example.shop.api;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import lombok.Builder;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@Builder
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record OrderResponse(
    long orderNumber,
    OrderStatus status,
    List<OrderLine> lines,
    Payment payment,
    Delivery delivery,
    List<Discount> discounts,
    Optional<String> giftNote,
    LocalDateTime placedAt) {}
