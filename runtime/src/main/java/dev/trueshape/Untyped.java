package dev.trueshape;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Stop;
import dev.trueshape.internal.cursor.Trees;
import dev.trueshape.internal.text.Decimals;
import java.lang.invoke.MethodHandle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Classifies and copies Java values that have no declared type. Only the copying may throw. */
final class Untyped {
  private Untyped() {}

  static boolean isArray(@Nullable Object value) {
    return value instanceof List || (value != null && value.getClass().isArray());
  }

  static boolean isJdkMap(@Nullable Object value) {
    // No loader but the JDK's own may define a class under java, and only theirs has no loader.
    return value instanceof Map
        && (value.getClass().getClassLoader() == null
            || value.getClass().getName().startsWith("java."));
  }

  static boolean isObject(@Nullable Object value) {
    return !(value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Character
        || isArray(value)
        || isFunction(value));
  }

  static boolean isFunction(@Nullable Object value) {
    return value instanceof Class
        || value instanceof java.lang.reflect.Constructor
        || isCallable(value);
  }

  static boolean isCallable(@Nullable Object value) {
    if (value instanceof Runnable
        || value instanceof Callable
        || value instanceof Comparator
        || value instanceof MethodHandle
        || value instanceof java.lang.reflect.Method) {
      return true;
    }
    return value != null && (isLambda(value.getClass()) || isJdkFunction(value.getClass()));
  }

  private static boolean isLambda(Class<?> type) {
    return type.isSynthetic() && type.getName().contains("$$Lambda");
  }

  private static boolean isJdkFunction(@Nullable Class<?> type) {
    return type != null
        && (type.getPackageName().equals("java.util.function")
            || Arrays.stream(type.getInterfaces()).anyMatch(Untyped::isJdkFunction)
            || isJdkFunction(type.getSuperclass()));
  }

  /** Returns whether a value is a finite number and, if asked, one with no fraction. */
  static boolean isNumber(@Nullable Object value, boolean whole) {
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

  static List<Object> items(Object array) {
    List<Object> items = new ArrayList<>();
    for (Iterator<?> each = Trees.items(array); each.hasNext(); ) {
      items.add(each.next());
      requireEnd(items.size());
    }
    return Collections.unmodifiableList(items);
  }

  /** Returns a record's components or a map's entries, or nothing if a key is not a string. */
  static Optional<Map<String, Object>> members(Object dictionary) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (dictionary instanceof Map<?, ?> map) {
      long count = 0;
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (!(entry.getKey() instanceof String key)) {
          return Optional.empty();
        }
        members.put(key, entry.getValue());
        requireEnd(++count);
      }
    } else {
      for (java.lang.reflect.RecordComponent component :
          dictionary.getClass().getRecordComponents()) {
        members.put(component.getName(), read(component.getAccessor(), dictionary));
      }
    }
    return Optional.of(Collections.unmodifiableMap(members));
  }

  private static Object read(java.lang.reflect.Method accessor, Object record) {
    try {
      accessor.trySetAccessible();
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw Stop.here(Finding.unreadable(Objects.requireNonNullElse(e.getCause(), e)));
    }
  }

  /** A collection of the user's own may have no end. */
  private static void requireEnd(long count) {
    long max = ValidationOptions.defaults().maxValues();
    if (count > max) {
      throw Stop.here(Finding.limit("maxValues", max));
    }
  }
}
