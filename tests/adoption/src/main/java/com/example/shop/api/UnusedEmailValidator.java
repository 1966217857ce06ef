package com.example.shop.api;

import com.example.shop.Customers;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
class UnusedEmailValidator implements ConstraintValidator<UnusedEmail, String> {
  private final Customers customers;

  @Override
  public boolean isValid(String email, ConstraintValidatorContext context) {
    return email == null || !customers.has(email);
  }
}
