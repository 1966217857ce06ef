package com.example.shop.api;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;

public class InOrderValidator implements ConstraintValidator<InOrder, TimeWindow> {
  @Override
  public boolean isValid(TimeWindow window, ConstraintValidatorContext context) {
    context.disableDefaultConstraintViolation();
    context
        .buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
        .addPropertyNode("notAfter")
        .addConstraintViolation();
    return !window.notAfter().isBefore(window.notBefore());
  }
}
