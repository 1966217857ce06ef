package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.validation.constraints.NotBlank;
import java.util.Locale;

public record Sku(@NotBlank String code) {
  @JsonCreator
  public static Sku of(String code) {
    return new Sku(code.toUpperCase(Locale.ROOT));
  }

  @JsonValue
  @Override
  public String toString() {
    return code;
  }
}
