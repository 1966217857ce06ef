package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@JsonIgnoreProperties(ignoreUnknown = true)
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record OrderRequest(
    @NotNull CustomerId customerId,
    @NotEmpty List<@Valid OrderLine> lines,
    @NotNull @Valid Payment payment,
    @Valid Delivery delivery,
    List<@Valid Discount> discounts,
    @Size(max = 200) String giftNote) {}
