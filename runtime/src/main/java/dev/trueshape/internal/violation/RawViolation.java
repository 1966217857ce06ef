package dev.trueshape.internal.violation;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a violation, from which its code, params and message are worked out on demand. It is
 * at the root until {@link #at} gives it a path. Each method returns a changed copy, and violations
 * sort into the order that the same data always gives.
 */
public final class RawViolation implements Comparable<RawViolation> {
  private static final Object[] NONE = {};
  private static final Step[] ROOT = {};

  /** The key of the built-in message: a code, then optionally a dot and a variant. */
  private final String key;

  /** Alternating names and values, as the attributes are. */
  private Object[] params;

  private Object[] attributes = NONE;
  private Step[] path = ROOT;
  private boolean ofConstraint;
  private @Nullable String ownCode;
  private @Nullable Throwable cause;
  private @Nullable String text;
  private @Nullable Class<?> textOwner;

  private RawViolation(String key, Object[] params) {
    this.key = key;
    this.params = params;
  }

  /** Returns a violation with a built-in message, and params as alternating names and values. */
  public static RawViolation of(String key, Object... params) {
    return new RawViolation(key, params);
  }

  /** Returns the violation of a value that is absent or null. */
  public static RawViolation required() {
    return of("required", NONE);
  }

  /** Returns the violation of a value of one kind that stands where another was expected. */
  public static RawViolation type(String expected, String found) {
    return of("type." + expected, "expected", expected, "found", found);
  }

  /** Returns the violation of a number that is below a bound. */
  public static RawViolation tooSmall(Number min, boolean inclusive) {
    return of(inclusive ? "too_small" : "too_small.exclusive", "min", min, "inclusive", inclusive);
  }

  /** Returns the violation of a number that is above a bound. */
  public static RawViolation tooLarge(Number max, boolean inclusive) {
    return of(inclusive ? "too_large" : "too_large.exclusive", "max", max, "inclusive", inclusive);
  }

  /** Returns the violation of a value that is none of those allowed. */
  public static RawViolation notAllowed(Object... allowed) {
    return of(allowed.length == 1 ? "not_allowed.one" : "not_allowed", "allowed", List.of(allowed));
  }

  /** Returns the violation of a tuple whose length is outside a range. */
  public static RawViolation tupleLength(int min, int max) {
    if (max == Integer.MAX_VALUE) {
      return of(min == 1 ? "tuple_length.open.one" : "tuple_length.open", "min", min);
    }
    String exact = min == 1 ? "tuple_length.one" : "tuple_length";
    return of(min == max ? exact : "tuple_length.range", "min", min, "max", max);
  }

  /** Returns the violation of an option's limit. */
  public static RawViolation limit(String option, long max) {
    return of("limit." + option, "option", option, "max", max);
  }

  /** Returns the violation of a stream or a user's object that threw. */
  public static RawViolation unreadable(Throwable cause) {
    return of("unreadable").withCause(cause);
  }

  /**
   * Returns the violation of a rule, a constructor or a conversion that threw. Errors of the JVM
   * itself are thrown again.
   */
  public static RawViolation thrown(@Nullable Class<?> owner, Throwable thrown) {
    if (thrown instanceof VirtualMachineError error) {
      throw error;
    }
    BrokenValidatorException.passOn(thrown);
    RawViolation violation = of("check").withCause(thrown);
    String text = owner == null ? null : ownText(owner, thrown);
    return text == null ? violation : violation.withText(text);
  }

  /**
   * Returns an exception's text if the record's author wrote it. Any other text may quote the
   * input, as that of the JDK's parsers does.
   */
  private static @Nullable String ownText(Class<?> owner, Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    if (thrown.getClass() != IllegalArgumentException.class || trace.length == 0) {
      return null;
    }
    String thrower = trace[0].getClassName();
    boolean own = thrower.equals(owner.getName()) || thrower.startsWith(owner.getName() + "$");
    String text = thrown.getMessage();
    Throwable cause = thrown.getCause();
    boolean borrowed =
        cause != null
            && (cause.toString().equals(text) || Objects.equals(cause.getMessage(), text));
    return own && !borrowed ? text : null;
  }

  private RawViolation copy() {
    RawViolation copy = new RawViolation(key, params);
    copy.attributes = attributes;
    copy.path = path;
    copy.ownCode = ownCode;
    copy.ofConstraint = ofConstraint;
    copy.cause = cause;
    copy.text = text;
    copy.textOwner = textOwner;
    return copy;
  }

  /** Returns a copy at a path. */
  public RawViolation at(Step... steps) {
    RawViolation copy = copy();
    copy.path = steps;
    return copy;
  }

  /** Returns a copy whose message is exactly this text, which is never taken for a template. */
  public RawViolation withText(String literal) {
    return withTemplate(null, literal, NONE);
  }

  /** Returns a copy whose message is a template in the source of a type. */
  public RawViolation withTemplate(@Nullable Class<?> owner, String template, Object[] values) {
    RawViolation copy = copy();
    copy.text = template;
    copy.textOwner = owner;
    copy.attributes = values;
    return copy;
  }

  /** Returns a copy with another code. */
  public RawViolation withCode(String code) {
    RawViolation copy = copy();
    copy.ownCode = code;
    return copy;
  }

  /** Returns a copy that says the value was read whole, and has only failed a constraint. */
  public RawViolation asConstraint() {
    RawViolation copy = copy();
    copy.ofConstraint = true;
    return copy;
  }

  boolean isOfConstraint() {
    return ofConstraint;
  }

  /** Returns a copy with a cause. */
  public RawViolation withCause(Throwable thrown) {
    RawViolation copy = copy();
    copy.cause = thrown;
    return copy;
  }

  /** Returns a copy with a param added or replaced. */
  public RawViolation withParam(String name, Object value) {
    RawViolation copy = copy();
    copy.params = Arrays.copyOf(params, params.length + 2);
    copy.params[params.length] = name;
    copy.params[params.length + 1] = value;
    return copy;
  }

  /** Returns the steps from the root. */
  public Step[] path() {
    return path;
  }

  /** Returns the code. */
  public String code() {
    int dot = key.indexOf('.');
    return ownCode != null ? ownCode : dot < 0 ? key : key.substring(0, dot);
  }

  /** Returns whether this has a code by its own kind, and not because a rule chose that code. */
  public boolean isBuiltIn(String code) {
    return ownCode == null && code().equals(code);
  }

  /** Returns the params, which never hold the offending value. */
  public Map<String, Object> params() {
    return toMap(params);
  }

  /** Returns what user code or a stream threw. */
  public @Nullable Throwable cause() {
    return cause;
  }

  /** Returns the key of the built-in message. */
  public String messageKey() {
    return key;
  }

  /** Returns the message that a user wrote in place of the built-in one. */
  public @Nullable String text() {
    return text;
  }

  /** Returns the type whose source holds that message; null if it is literal. */
  public @Nullable Class<?> textOwner() {
    return textOwner;
  }

  /** Returns what the placeholders of that message may name, besides the params. */
  public Map<String, Object> attributes() {
    return toMap(attributes);
  }

  private static Map<String, Object> toMap(Object[] pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return Collections.unmodifiableMap(map);
  }

  /** Returns whether this says the same as another, in the same place of the order. */
  boolean repeats(RawViolation other) {
    return compareTo(other) == 0 && code().equals(other.code()) && Objects.equals(text, other.text);
  }

  @Override
  public int compareTo(RawViolation other) {
    int shared = Math.min(path.length, other.path.length);
    for (int i = 0; i < shared; i++) {
      int order = path[i].order(other.path[i]);
      // What rules find keeps the order they found it in, wherever it points.
      if (order != 0 || path[i].rank == Step.RULES) {
        return order;
      }
    }
    return Integer.compare(path.length, other.path.length);
  }
}
