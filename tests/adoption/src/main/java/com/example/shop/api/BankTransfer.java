package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.NotBlank;

public record BankTransfer(@JsonProperty("IBAN") @NotBlank String iban) implements Payment {}
