package com.example.shop.api;

import jakarta.validation.constraints.NotBlank;
import java.time.DayOfWeek;

public record Pickup(@NotBlank String store, DayOfWeek day) implements Delivery {}
