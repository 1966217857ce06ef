package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import lombok.Builder;
import lombok.extern.jackson.Jacksonized;
import org.hibernate.validator.constraints.Length;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@Builder
@Jacksonized
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
@Schema(description = "A new customer")
public record SignUpRequest(
    @NotBlank @Length(max = 40) @Schema(example = "Ada") String firstName,
    @NotBlank String lastName,
    @NotNull @Email @UnusedEmail String emailAddress,
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Size(min = 8) String password,
    @Past @JsonFormat(pattern = "dd.MM.yyyy") LocalDate dateOfBirth,
    @Valid Address homeAddress,
    @Valid Preferences preferences) {}
