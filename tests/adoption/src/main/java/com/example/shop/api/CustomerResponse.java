package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import lombok.Builder;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@Builder
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CustomerResponse(
    CustomerId id,
    String firstName,
    String lastName,
    @JsonIgnore String passwordHash,
    Address homeAddress,
    Preferences preferences,
    @JsonUnwrapped Audit audit) {
  public String getFullName() {
    return firstName + " " + lastName;
  }
}
