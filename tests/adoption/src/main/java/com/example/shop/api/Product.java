package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lombok.Builder;
import lombok.With;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@With
@Builder
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record Product(
    @JsonFormat(shape = JsonFormat.Shape.STRING) Long productID,
    @NotNull @Valid Sku sku,
    @NotBlank @Schema(description = "As shown in the shop") String displayName,
    @Valid Money listPrice,
    Set<@NotBlank String> tags,
    @Valid Dimensions dimensions,
    Map<Locale, String> translations,
    boolean isActive,
    @Valid Attributes attributes) {}
