package com.example.shop.api;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.constraints.NotNull;
import java.time.YearMonth;
import org.hibernate.validator.constraints.CreditCardNumber;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record CardPayment(
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @NotNull @CreditCardNumber
        String cardNumber,
    @JsonFormat(pattern = "MM/yy") YearMonth validUntil)
    implements Payment {
  public String getLast4() {
    return cardNumber.substring(cardNumber.length() - 4);
  }
}
