package dev.trueshape;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Problem;
import dev.trueshape.internal.Step;
import dev.trueshape.internal.cursor.Kind;
import dev.trueshape.internal.cursor.ReadingCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
    return Untyped.isArray(value)
        ? copy(value, field, Untyped::items)
        : refuse(value, field, "array");
  }

  /** Accepts an array that has an element. */
  public static ValidationResult<List<Object>> validateNonEmptyArray(
      @Nullable Object value, String field) {
    if (!Untyped.isArray(value)) {
      return refuse(value, field, "non-empty-array");
    }
    return validateArray(value, field)
        .flatMap(
            items -> items.isEmpty() ? empty(field, "array") : new ValidationResult.Valid<>(items));
  }

  /**
   * Accepts a dictionary: a {@code Map} whose keys are all strings, or a Java record, seen as its
   * components. Those are read by reflection; where that is denied, the result is {@code
   * unreadable}.
   */
  public static ValidationResult<Map<String, Object>> validateRecord(
      @Nullable Object value, String field) {
    return dictionary(value, field, "record");
  }

  /** Accepts a dictionary that has a key. */
  public static ValidationResult<Map<String, Object>> validateNonEmptyRecord(
      @Nullable Object value, String field) {
    return dictionary(value, field, "non-empty-record")
        .flatMap(map -> map.isEmpty() ? empty(field, "record") : new ValidationResult.Valid<>(map));
  }

  /** Accepts a string-keyed {@code Map} of one of the JDK's own classes: no subclass, no record. */
  public static ValidationResult<Map<String, Object>> validatePlainObject(
      @Nullable Object value, String field) {
    return Untyped.isJdkMap(value)
        ? dictionary(value, field, "plain-object")
        : refuse(value, field, "plain-object");
  }

  /** Accepts anything but null, a string, number, boolean or character, an array or a function. */
  public static ValidationResult<Object> validateObject(@Nullable Object value, String field) {
    return accept(Untyped.isObject(value), value, field, "object");
  }

  /**
   * Accepts an array as long as the guards, each item of which passes its own. A guard that is null
   * or throws fails its item.
   */
  public static ValidationResult<List<Object>> validateTuple(
      @Nullable Object value, List<? extends @Nullable Predicate<Object>> guards, String field) {
    return validateArray(value, field).flatMap(items -> positions(items, guards, field));
  }

  /**
   * Accepts a lambda or method reference; a {@code Runnable}, {@code Callable}, {@code Comparator}
   * or {@code java.util.function} instance; a {@code MethodHandle} or {@code Method}; a {@code
   * Class} or {@code Constructor}.
   */
  public static ValidationResult<Object> validateFunction(@Nullable Object value, String field) {
    return accept(Untyped.isFunction(value), value, field, "function");
  }

  /** Accepts a function of one type, or any instance of a {@code @FunctionalInterface} type. */
  public static <F> ValidationResult<F> validateFunction(
      @Nullable Object value, Class<F> type, String field) {
    boolean function =
        Untyped.isFunction(value) || type.isAnnotationPresent(FunctionalInterface.class);
    return accept(function && type.isInstance(value), value, field, "function").map(type::cast);
  }

  /** Accepts a function that is not a {@code Class} or a {@code Constructor}. */
  public static ValidationResult<Object> validateCallable(@Nullable Object value, String field) {
    return accept(Untyped.isCallable(value), value, field, "callable");
  }

  /** Returns the value if it is callable, and otherwise nothing. */
  public static Optional<Object> validateCallable(@Nullable Object value) {
    return validateCallable(value, "").toOptional();
  }

  private static ValidationResult<Map<String, Object>> dictionary(
      @Nullable Object value, String field, String expected) {
    if (!(value instanceof Map || value instanceof Record)) {
      return refuse(value, field, expected);
    }
    return copy(value, field, Untyped::members)
        .flatMap(
            members ->
                members.isPresent()
                    ? new ValidationResult.Valid<>(members.get())
                    : refuse(value, field, expected));
  }

  private static ValidationResult<List<Object>> positions(
      List<Object> items, List<? extends @Nullable Predicate<Object>> guards, String field) {
    if (items.size() != guards.size()) {
      return invalid(field, ReadingCursor.wrongLength(guards.size(), guards.size()));
    }
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Finding failure =
          Finding.of("type.position", "position", i, "found", Kind.of(items.get(i)).label());
      try {
        Predicate<Object> guard = guards.get(i);
        if (guard != null && guard.test(items.get(i))) {
          continue;
        }
      } catch (Throwable e) {
        failure = failure.withCause(e);
      }
      problems.add(new Problem(List.of(new Step(i, i, 0)), failure));
    }
    return problems.isEmpty() ? new ValidationResult.Valid<>(items) : Pass.invalid(problems, field);
  }

  private static <T> ValidationResult<T> copy(
      @Nullable Object value, String field, Function<Object, T> copier) {
    try {
      return new ValidationResult.Valid<>(copier.apply(Objects.requireNonNull(value)));
    } catch (Throwable e) {
      return invalid(field, Pass.toStop(e).finding());
    }
  }

  private static ValidationResult<Object> accept(
      boolean fits, @Nullable Object value, String field, String expected) {
    return fits && value != null
        ? new ValidationResult.Valid<>(value)
        : refuse(value, field, expected);
  }

  private static <T> ValidationResult<T> refuse(
      @Nullable Object value, String field, String expected) {
    Finding finding = Finding.type(expected, Kind.of(value).label());
    return invalid(field, value == null ? finding.withCode("required") : finding);
  }

  private static <T> ValidationResult<T> empty(String field, String what) {
    return invalid(field, Finding.of("type.non-empty-" + what, "min", 1).withCode("too_short"));
  }

  private static <T> ValidationResult<T> invalid(String field, Finding finding) {
    return Pass.invalid(List.of(Problem.atRoot(finding)), Objects.requireNonNull(field));
  }
}
