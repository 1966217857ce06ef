package dev.trueshape;

import dev.trueshape.internal.text.Decimals;
import java.lang.invoke.MethodHandle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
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
    return isFinite(value, false);
  }

  /** Returns whether a value is a finite {@code Number} with no fraction, as {@code 1.0} is. */
  public static boolean isInteger(@Nullable Object value) {
    return isFinite(value, true);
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
    return !(value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || isListOrArray(value)
        || isFunction(value));
  }

  /** Returns whether {@link Structural#validateTuple} accepts a value. */
  public static boolean isTuple(
      @Nullable Object value, List<? extends @Nullable Predicate<Object>> guards) {
    return Structural.validateTuple(value, guards, "").ok();
  }

  /** Returns whether {@link Structural#validateFunction(Object, String)} accepts a value. */
  public static boolean isFunction(@Nullable Object value) {
    return value instanceof Class
        || value instanceof java.lang.reflect.Constructor
        || isCallable(value);
  }

  /** Returns whether {@link Structural#validateCallable(Object, String)} accepts a value. */
  public static boolean isCallable(@Nullable Object value) {
    if (value instanceof Runnable
        || value instanceof Callable
        || value instanceof Comparator
        || value instanceof MethodHandle
        || value instanceof java.lang.reflect.Method) {
      return true;
    }
    return value != null && (isLambda(value.getClass()) || isJdkFunction(value.getClass()));
  }

  static boolean isListOrArray(@Nullable Object value) {
    return value instanceof List || (value != null && value.getClass().isArray());
  }

  private static boolean isLambda(Class<?> type) {
    return type.isSynthetic() && type.getName().contains("$$Lambda");
  }

  private static boolean isJdkFunction(@Nullable Class<?> type) {
    if (type == null) {
      return false;
    }
    for (Class<?> parent : type.getInterfaces()) {
      if (parent.getPackageName().equals("java.util.function") || isJdkFunction(parent)) {
        return true;
      }
    }
    return isJdkFunction(type.getSuperclass());
  }

  /** Returns whether a value is a finite number and, if asked, one with no fraction. */
  private static boolean isFinite(@Nullable Object value, boolean whole) {
    try {
      if (value instanceof BigDecimal decimal) {
        return !whole || Decimals.isWhole(decimal);
      }
      double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
      return value instanceof BigInteger
          || (Double.isFinite(number) && (!whole || number == Math.rint(number)));
    } catch (Throwable unreadable) {
      return false;
    }
  }
}
