package dev.trueshape;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The boolean twins of the checks in {@link Structural}, and guards of scalars. None throws. */
public final class Guards {
  private Guards() {}

  /** Returns whether a value is a {@code String}. */
  public static boolean isString(@Nullable Object value) {
    return value instanceof String;
  }

  /** Returns whether a value is a {@code Boolean}. */
  public static boolean isBoolean(@Nullable Object value) {
    return value instanceof Boolean;
  }

  /** Returns whether a value is a finite {@code Number}. */
  public static boolean isNumber(@Nullable Object value) {
    return Untyped.isNumber(value, false);
  }

  /** Returns whether a value is a finite {@code Number} with no fraction, as {@code 1.0} is. */
  public static boolean isInteger(@Nullable Object value) {
    return Untyped.isNumber(value, true);
  }

  /** Returns whether {@link Structural#validateArray} accepts a value. */
  public static boolean isArray(@Nullable Object value) {
    return Structural.validateArray(value, "").ok();
  }

  /** Returns whether {@link Structural#validateNonEmptyArray} accepts a value. */
  public static boolean isNonEmptyArray(@Nullable Object value) {
    return Structural.validateNonEmptyArray(value, "").ok();
  }

  /** Returns whether {@link Structural#validateRecord} accepts a value. */
  public static boolean isRecord(@Nullable Object value) {
    return Structural.validateRecord(value, "").ok();
  }

  /** Returns whether {@link Structural#validateNonEmptyRecord} accepts a value. */
  public static boolean isNonEmptyRecord(@Nullable Object value) {
    return Structural.validateNonEmptyRecord(value, "").ok();
  }

  /** Returns whether {@link Structural#validatePlainObject} accepts a value. */
  public static boolean isPlainObject(@Nullable Object value) {
    return Structural.validatePlainObject(value, "").ok();
  }

  /** Returns whether {@link Structural#validateObject} accepts a value. */
  public static boolean isObject(@Nullable Object value) {
    return Untyped.isObject(value);
  }

  /** Returns whether {@link Structural#validateTuple} accepts a value. */
  public static boolean isTuple(
      @Nullable Object value, List<? extends @Nullable Predicate<Object>> guards) {
    return Structural.validateTuple(value, guards, "").ok();
  }

  /** Returns whether {@link Structural#validateFunction(Object, String)} accepts a value. */
  public static boolean isFunction(@Nullable Object value) {
    return Untyped.isFunction(value);
  }

  /** Returns whether {@link Structural#validateCallable(Object, String)} accepts a value. */
  public static boolean isCallable(@Nullable Object value) {
    return Untyped.isCallable(value);
  }
}
