package dev.trueshape.spi;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.custom.ValidatorUse;

/** Stands for one use of a {@code ConstraintValidator} class. */
final class CustomConstraintHandle implements CustomConstraint, Handle<ValidatorUse> {
  private final ValidatorUse target;

  CustomConstraintHandle(ValidatorUse target) {
    this.target = target;
  }

  @Override
  public ValidatorUse target() {
    return target;
  }
}
