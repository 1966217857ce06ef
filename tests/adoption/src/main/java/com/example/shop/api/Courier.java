package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;

@JsonInclude(JsonInclude.Include.NON_NULL)
public record Courier(@Valid Address address, @Valid TimeWindow window) implements Delivery {}
