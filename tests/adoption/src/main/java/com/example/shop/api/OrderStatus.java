package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Locale;

public enum OrderStatus {
  OPEN,
  IN_TRANSIT;

  @JsonCreator
  public static OrderStatus of(String text) {
    return valueOf(text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
