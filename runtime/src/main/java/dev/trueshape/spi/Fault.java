package dev.trueshape.spi;

import dev.trueshape.internal.violation.RawViolation;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * A violation that has no path yet; the cursor gives it one. Made only once something has failed.
 */
public interface Fault {
  /** The value is absent or null. */
  static Fault required() {
    return new FaultHandle(RawViolation.required());
  }

  /** A key is absent, whose value may be null. */
  static Fault absent() {
    return FaultHandle.of("required.key");
  }

  /** A number is below a bound. */
  static Fault tooSmall(Number min, boolean inclusive) {
    return new FaultHandle(RawViolation.tooSmall(min, inclusive));
  }

  /** A number is above a bound. */
  static Fault tooLarge(Number max, boolean inclusive) {
    return new FaultHandle(RawViolation.tooLarge(max, inclusive));
  }

  /** A duration is below or above a bound. */
  static Fault outside(Duration bound, boolean lower, boolean inclusive) {
    String key = (lower ? "too_small" : "too_large") + (inclusive ? "" : ".exclusive");
    return FaultHandle.of(key, lower ? "min" : "max", bound.toString(), "inclusive", inclusive);
  }

  /** There are too few {@code characters}, {@code items}, {@code entries} or {@code bytes}. */
  static Fault tooShort(int min, String unit) {
    return FaultHandle.of(min == 1 ? "too_short" : "too_short." + unit, "min", min);
  }

  /** There are too many {@code characters}, {@code items}, {@code entries} or {@code bytes}. */
  static Fault tooLong(int max, String unit) {
    return FaultHandle.of("too_long." + unit + (max == 1 ? ".one" : ""), "max", max);
  }

  /** Text is empty or all white space. */
  static Fault blank() {
    return FaultHandle.of("blank");
  }

  /** Text does not match a regular expression. */
  static Fault pattern(String regex) {
    return FaultHandle.of("pattern", "pattern", regex);
  }

  /** Text does not have the named form. */
  static Fault format(String format) {
    return FaultHandle.of("format." + format, "format", format);
  }

  /** A number is not a multiple of another. */
  static Fault multipleOf(BigDecimal step) {
    return FaultHandle.of("multiple_of", "value", step);
  }

  /** The value is none of those allowed. */
  static Fault notAllowed(Object... allowed) {
    return new FaultHandle(RawViolation.notAllowed(allowed));
  }

  /** There is a value where only null is allowed. */
  static Fault notNull() {
    return FaultHandle.of("not_allowed.null");
  }

  /** A number has too many digits before or after its point. */
  static Fault digits(int integer, int fraction) {
    return FaultHandle.of("digits", "integer", integer, "fraction", fraction);
  }

  /** A date or time is not in the future. */
  static Fault tooEarly(boolean inclusive) {
    return FaultHandle.of(inclusive ? "too_early" : "too_early.exclusive", "inclusive", inclusive);
  }

  /** A date or time is not in the past. */
  static Fault tooLate(boolean inclusive) {
    return FaultHandle.of(inclusive ? "too_late" : "too_late.exclusive", "inclusive", inclusive);
  }

  /** A rule of the user's own failed. */
  static Fault check(String code) {
    return new FaultHandle(RawViolation.of("check").withCode(code));
  }

  /** A rule or the constructor of a record threw. Errors of the JVM itself are thrown again. */
  static Fault thrown(Class<?> owner, Throwable thrown) {
    return new FaultHandle(RawViolation.thrown(owner, thrown));
  }

  /**
   * Returns a copy with a message of the user's own.
   *
   * @param owner the type whose class loader has the bundle {@code ValidationMessages}
   * @param template literal text, with placeholders for attributes and bundle keys
   * @param attributes the constraint's attributes, as alternating names and values
   */
  Fault withMessage(Class<?> owner, String template, Object... attributes);
}
