package dev.trueshape;

import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Trees;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Checks of values that have no declared type. Each has a boolean twin in {@link Guards}.
 *
 * <p>None throws, whatever the value's own methods do. None coerces or changes the value, or calls
 * a function. A null value is {@code required}, and lists and maps come back as unmodifiable
 * shallow copies.
 */
public final class Structural {
  private Structural() {}

  /** Accepts a {@code List} or a Java array, primitive or not. */
  public static ValidationResult<List<Object>> validateArray(@Nullable Object value, String field) {
    return array(value, field, false);
  }

  /** Accepts an array that has an element. */
  public static ValidationResult<List<Object>> validateNonEmptyArray(
      @Nullable Object value, String field) {
    return array(value, field, true);
  }

  /**
   * Accepts a dictionary: a {@code Map} whose keys are all strings, or a Java record, seen as its
   * components. Those are read by reflection; where that is denied, the result is {@code
   * unreadable}.
   */
  public static ValidationResult<Map<String, Object>> validateRecord(
      @Nullable Object value, String field) {
    return dictionary(value, field, "record", false);
  }

  /** Accepts a dictionary that has a key. */
  public static ValidationResult<Map<String, Object>> validateNonEmptyRecord(
      @Nullable Object value, String field) {
    return dictionary(value, field, "non-empty-record", true);
  }

  /** Accepts a string-keyed {@code Map} of one of the JDK's own classes: no subclass, no record. */
  public static ValidationResult<Map<String, Object>> validatePlainObject(
      @Nullable Object value, String field) {
    return isJdkMap(value)
        ? dictionary(value, field, "plain-object", false)
        : refuse(value, field, "plain-object");
  }

  /** Accepts anything but null, a string, number, boolean or character, an array or a function. */
  public static ValidationResult<Object> validateObject(@Nullable Object value, String field) {
    return accept(Guards.isObject(value), value, field, "object");
  }

  /**
   * Accepts an array as long as the guards, each item of which passes its own. A guard that is null
   * or throws fails its item.
   */
  public static ValidationResult<List<Object>> validateTuple(
      @Nullable Object value, List<? extends @Nullable Predicate<Object>> guards, String field) {
    ValidationResult<List<Object>> array = validateArray(value, field);
    return array.ok() ? positions(array.orElseThrow(), guards, field) : array;
  }

  /**
   * Accepts a lambda or method reference; a {@code Runnable}, {@code Callable}, {@code Comparator}
   * or {@code java.util.function} instance; a {@code MethodHandle} or {@code Method}; a {@code
   * Class} or {@code Constructor}.
   */
  public static ValidationResult<Object> validateFunction(@Nullable Object value, String field) {
    return accept(Guards.isFunction(value), value, field, "function");
  }

  /** Accepts a function of one type, or any instance of a {@code @FunctionalInterface} type. */
  public static <F> ValidationResult<F> validateFunction(
      @Nullable Object value, Class<F> type, String field) {
    boolean function =
        Guards.isFunction(value) || type.isAnnotationPresent(FunctionalInterface.class);
    return function && type.isInstance(value)
        ? new ValidationResult.Valid<>(type.cast(value))
        : refuse(value, field, "function");
  }

  /** Accepts a function that is not a {@code Class} or a {@code Constructor}. */
  public static ValidationResult<Object> validateCallable(@Nullable Object value, String field) {
    return accept(Guards.isCallable(value), value, field, "callable");
  }

  /** Returns the value if it is callable, and otherwise nothing. */
  public static Optional<Object> validateCallable(@Nullable Object value) {
    return validateCallable(value, "").toOptional();
  }

  private static ValidationResult<List<Object>> array(
      @Nullable Object value, String field, boolean nonEmpty) {
    if (value == null || !Guards.isListOrArray(value)) {
      return refuse(value, field, nonEmpty ? "non-empty-array" : "array");
    }
    List<Object> items;
    try {
      items = items(value);
    } catch (Throwable e) {
      return invalid(field, FatalViolation.of(e).violation);
    }
    return nonEmpty && items.isEmpty()
        ? empty(field, "array")
        : new ValidationResult.Valid<>(items);
  }

  private static ValidationResult<Map<String, Object>> dictionary(
      @Nullable Object value, String field, String expected, boolean nonEmpty) {
    Map<String, Object> members;
    try {
      members = value instanceof Map || value instanceof Record ? members(value) : null;
    } catch (Throwable e) {
      return invalid(field, FatalViolation.of(e).violation);
    }
    if (members == null) {
      return refuse(value, field, expected);
    }
    return nonEmpty && members.isEmpty()
        ? empty(field, "record")
        : new ValidationResult.Valid<>(members);
  }

  private static ValidationResult<List<Object>> positions(
      List<Object> items, List<? extends @Nullable Predicate<Object>> guards, String field) {
    if (items.size() != guards.size()) {
      return invalid(field, RawViolation.tupleLength(guards.size(), guards.size()));
    }
    List<RawViolation> violations = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      RawViolation violation =
          RawViolation.of("type.position", "position", i, "found", Kind.of(items.get(i)).label());
      try {
        Predicate<Object> guard = guards.get(i);
        if (guard != null && guard.test(items.get(i))) {
          continue;
        }
      } catch (Throwable e) {
        violation = violation.withCause(e);
      }
      violations.add(violation.at(new Step(i, i, 0)));
    }
    return violations.isEmpty()
        ? new ValidationResult.Valid<>(items)
        : Deserialization.invalid(violations, field);
  }

  private static ValidationResult<Object> accept(
      boolean fits, @Nullable Object value, String field, String expected) {
    return fits && value != null
        ? new ValidationResult.Valid<>(value)
        : refuse(value, field, expected);
  }

  private static <T> ValidationResult<T> refuse(
      @Nullable Object value, String field, String expected) {
    RawViolation violation = RawViolation.type(expected, Kind.of(value).label());
    return invalid(field, value == null ? violation.withCode("required") : violation);
  }

  private static <T> ValidationResult<T> empty(String field, String what) {
    return invalid(
        field, RawViolation.of("type.non-empty-" + what, "min", 1).withCode("too_short"));
  }

  private static <T> ValidationResult<T> invalid(String field, RawViolation violation) {
    return Deserialization.invalid(List.of(violation), Objects.requireNonNull(field));
  }

  private static boolean isJdkMap(@Nullable Object value) {
    // No loader but the JDK's own may define a class under java, and only theirs has no loader.
    return value instanceof Map
        && (value.getClass().getClassLoader() == null
            || value.getClass().getName().startsWith("java."));
  }

  private static List<Object> items(Object array) {
    List<Object> items = new ArrayList<>();
    for (Iterator<?> each = Trees.items(array); each.hasNext(); ) {
      items.add(each.next());
      requireEnd(items.size());
    }
    return Collections.unmodifiableList(items);
  }

  /** Returns a record's components or a map's entries, or null if a key is not a string. */
  private static @Nullable Map<String, Object> members(Object dictionary) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (dictionary instanceof Map<?, ?> map) {
      long count = 0;
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (!(entry.getKey() instanceof String key)) {
          return null;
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
    return Collections.unmodifiableMap(members);
  }

  private static Object read(java.lang.reflect.Method accessor, Object record) {
    try {
      accessor.trySetAccessible();
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw FatalViolation.here(
          RawViolation.unreadable(Objects.requireNonNullElse(e.getCause(), e)));
    }
  }

  /** A collection of the user's own may have no end. */
  private static void requireEnd(long count) {
    long max = ValidationOptions.defaults().maxValues();
    if (count > max) {
      throw FatalViolation.here(RawViolation.limit("maxValues", max));
    }
  }
}
