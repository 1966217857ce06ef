package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import java.util.Map;

public record Attributes(String brand, @JsonAnySetter @JsonAnyGetter Map<String, Object> others) {}
