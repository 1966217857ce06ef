package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.hibernate.validator.constraints.Range;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record OrderLine(
    @NotNull @Valid Sku sku, @Range(min = 1, max = 99) int quantity, @Valid Money unitPrice) {
  @JsonProperty
  @JsonInclude(JsonInclude.Include.NON_NULL)
  BigDecimal lineTotal() {
    return unitPrice == null ? null : unitPrice.amount().multiply(BigDecimal.valueOf(quantity));
  }
}
