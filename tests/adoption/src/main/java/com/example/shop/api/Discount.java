package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import jakarta.validation.constraints.Max;
import org.hibernate.validator.constraints.Length;

@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
public sealed interface Discount {
  record Percent(@Max(50) int value) implements Discount {}

  record Voucher(@Length(min = 4) String code) implements Discount {}
}
