package com.example.shop.api;

import java.util.List;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Page<T>(List<T> content, int pageNumber, long totalElements) {
  public boolean isLast() {
    return content.size() >= totalElements;
  }
}
