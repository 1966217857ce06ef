package dev.trueshape.spi;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.violation.RawViolation;

/** Stands for a violation that has no path yet. */
final class FaultHandle implements Fault, Handle<RawViolation> {
  private final RawViolation target;

  FaultHandle(RawViolation target) {
    this.target = target;
  }

  @Override
  public RawViolation target() {
    return target;
  }

  static Fault of(String key, Object... params) {
    return new FaultHandle(RawViolation.of(key, params));
  }

  @Override
  public Fault withMessage(Class<?> owner, String template, Object... attributes) {
    return new FaultHandle(target.withTemplate(owner, template, attributes));
  }
}
