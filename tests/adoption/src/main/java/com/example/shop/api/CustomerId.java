package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.validation.constraints.NotNull;
import java.util.UUID;

public record CustomerId(@JsonValue @NotNull UUID value) {}
