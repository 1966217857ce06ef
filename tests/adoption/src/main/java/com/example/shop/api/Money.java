package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import java.util.Currency;

public record Money(
    @NotNull @Digits(integer = 8, fraction = 2) @JsonFormat(shape = JsonFormat.Shape.STRING)
        BigDecimal amount,
    @NotNull Currency currency) {}
