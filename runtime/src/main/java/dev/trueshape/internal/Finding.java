package dev.trueshape.internal;

import dev.trueshape.spi.Fault;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is wrong with a value. Its code and its params are worked out only when asked for. */
public final class Finding implements Fault {
  private static final Object[] NONE = {};

  /** A code of the user's own; null if the key has it. */
  private final @Nullable String code;

  /** Alternating names and values. */
  private final Object[] params;

  /** What user code or a stream threw. */
  public final @Nullable Throwable cause;

  /** The key of the built-in message: a code, then optionally a dot and a variant. */
  final String key;

  /** The message that a user wrote in place of the built-in one. */
  final @Nullable String text;

  /** The type whose source holds that message; null if it is literal, with no placeholders. */
  final @Nullable Class<?> owner;

  private final Object[] attributes;

  private Finding(
      @Nullable String code,
      String key,
      Object[] params,
      @Nullable Throwable cause,
      @Nullable String text,
      @Nullable Class<?> owner,
      Object[] attributes) {
    this.code = code;
    this.key = key;
    this.params = params;
    this.cause = cause;
    this.text = text;
    this.owner = owner;
    this.attributes = attributes;
  }

  /** Returns the finding with a built-in message, and params as alternating names and values. */
  public static Finding of(String key, Object... params) {
    return new Finding(null, key, params, null, null, null, NONE);
  }

  /** Returns the finding that a value of one kind stands where another was expected. */
  public static Finding type(String expected, String found) {
    return of("type." + expected, "expected", expected, "found", found);
  }

  /** Returns the finding that an option's limit was reached. */
  public static Finding limit(String option, long max) {
    return of("limit." + option, "option", option, "max", max);
  }

  /** Returns the finding that a stream or a user's object threw. */
  public static Finding unreadable(Throwable cause) {
    return of("unreadable").withCause(cause);
  }

  /** Returns the finding that a rule, a constructor or a conversion threw. */
  public static Finding thrown(@Nullable Class<?> owner, Throwable thrown) {
    if (thrown instanceof VirtualMachineError error) {
      throw error;
    }
    Finding finding = of("check").withCause(thrown);
    String text = owner == null ? null : ownText(owner, thrown);
    return text == null ? finding : finding.withText(text);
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

  @Override
  public Finding withMessage(Class<?> owner, String template, Object... attributes) {
    return new Finding(code, key, params, cause, template, owner, attributes);
  }

  /** Returns a copy whose message is exactly this text, which is never taken for a template. */
  public Finding withText(String text) {
    return new Finding(code, key, params, cause, text, null, NONE);
  }

  /** Returns a copy with another code. */
  public Finding withCode(String newCode) {
    return new Finding(newCode, key, params, cause, text, owner, attributes);
  }

  /** Returns a copy with a cause. */
  public Finding withCause(Throwable newCause) {
    return new Finding(code, key, params, newCause, text, owner, attributes);
  }

  /** Returns a copy with a param added or replaced. */
  public Finding withParam(String name, Object value) {
    Object[] more = Arrays.copyOf(params, params.length + 2);
    more[params.length] = name;
    more[params.length + 1] = value;
    return new Finding(code, key, more, cause, text, owner, attributes);
  }

  /** Returns the violation's code. */
  public String code() {
    int dot = key.indexOf('.');
    return code != null ? code : dot < 0 ? key : key.substring(0, dot);
  }

  /** Returns whether this has a code by its own kind, and not because a rule chose that code. */
  public boolean isBuiltIn(String builtInCode) {
    return code == null && code().equals(builtInCode);
  }

  /** Returns the violation's params, which never hold the offending value. */
  public Map<String, Object> params() {
    return toMap(params);
  }

  /** Returns what the placeholders of a user's message may name, besides the params. */
  Map<String, Object> attributes() {
    return toMap(attributes);
  }

  private static Map<String, Object> toMap(Object[] pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return Collections.unmodifiableMap(map);
  }
}
