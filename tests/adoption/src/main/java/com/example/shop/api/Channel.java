package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonValue;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@Getter
@RequiredArgsConstructor
public enum Channel {
  EMAIL("e-mail"),
  TEXT_MESSAGE("sms");

  @JsonValue private final String code;
}
