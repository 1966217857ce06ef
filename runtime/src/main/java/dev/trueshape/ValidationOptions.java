package dev.trueshape;

import dev.trueshape.internal.Options;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The limits and settings of a validator. Options are immutable; each {@code with} method returns a
 * changed copy, and throws {@code IllegalArgumentException} for a limit below one.
 *
 * @see Validator#with
 */
public final class ValidationOptions {
  private static final ValidationOptions DEFAULTS = new ValidationOptions(new Options());

  final Options values;

  private ValidationOptions(Options values) {
    if (values.maxDepth < 1
        || values.maxBytes < 1
        || values.maxNumberLength < 1
        || values.maxValues < 1
        || values.maxViolations < 1) {
      throw new IllegalArgumentException("A limit must be at least 1");
    }
    this.values = values;
  }

  /** Returns the options that every validator starts with. */
  public static ValidationOptions defaults() {
    return DEFAULTS;
  }

  /** Returns how deeply objects and arrays may nest; 500 by default. */
  public int maxDepth() {
    return values.maxDepth;
  }

  /** Returns the most bytes in one JSON document or line; 128 MiB by default. */
  public long maxBytes() {
    return values.maxBytes;
  }

  /**
   * Returns the most digits in a number, and the largest exponent of an exact one; 1,000 by
   * default.
   */
  public int maxNumberLength() {
    return values.maxNumberLength;
  }

  /**
   * Returns the most values that are visited in a tree or an instance, or built from JSON for an
   * {@code Object}; ten million by default.
   */
  public long maxValues() {
    return values.maxValues;
  }

  /** Returns the most violations that are reported before a {@code limit}; 100 by default. */
  public int maxViolations() {
    return values.maxViolations;
  }

  /** Returns whether text is taken for numbers and booleans, as forms need; false by default. */
  public boolean coercion() {
    return values.coercion;
  }

  /**
   * Returns whether hidden components are read and written like any other; false by default. That
   * is for storage of one's own, and never for what a client sends or sees.
   */
  public boolean hiddenComponents() {
    return values.hiddenComponents;
  }

  /**
   * Returns whether writing applies constraints and rules; true by default. Without them, old data
   * that breaks today's can still be written, though perhaps not read again. Hidden components stay
   * hidden, limits hold, and a value with no JSON form is still refused.
   */
  public boolean checkedWrites() {
    return values.checkedWrites;
  }

  /** Returns the clock of {@code @Past} and {@code @Future}; the system's by default. */
  public Clock clock() {
    return values.clockOrDefault();
  }

  /**
   * Returns what supplies the instances of {@code ConstraintValidator} classes, if anything does.
   *
   * @see #withInstances
   */
  public Optional<Function<Class<?>, @Nullable Object>> instances() {
    return Optional.ofNullable(values.instances);
  }

  /** Returns a copy with another {@link #maxDepth()}. */
  public ValidationOptions withMaxDepth(int maxDepth) {
    Options changed = values.copy();
    changed.maxDepth = maxDepth;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with another {@link #maxBytes()}. */
  public ValidationOptions withMaxBytes(long maxBytes) {
    Options changed = values.copy();
    changed.maxBytes = maxBytes;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with another {@link #maxNumberLength()}. */
  public ValidationOptions withMaxNumberLength(int maxNumberLength) {
    Options changed = values.copy();
    changed.maxNumberLength = maxNumberLength;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with another {@link #maxValues()}. */
  public ValidationOptions withMaxValues(long maxValues) {
    Options changed = values.copy();
    changed.maxValues = maxValues;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with another {@link #maxViolations()}. */
  public ValidationOptions withMaxViolations(int maxViolations) {
    Options changed = values.copy();
    changed.maxViolations = maxViolations;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with {@link #coercion()} on or off. */
  public ValidationOptions withCoercion(boolean coercion) {
    Options changed = values.copy();
    changed.coercion = coercion;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with {@link #hiddenComponents()} on or off. */
  public ValidationOptions withHiddenComponents(boolean hiddenComponents) {
    Options changed = values.copy();
    changed.hiddenComponents = hiddenComponents;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with {@link #checkedWrites()} on or off. */
  public ValidationOptions withCheckedWrites(boolean checkedWrites) {
    Options changed = values.copy();
    changed.checkedWrites = checkedWrites;
    return new ValidationOptions(changed);
  }

  /** Returns a copy with another {@link #clock()}. */
  public ValidationOptions withClock(Clock clock) {
    Options changed = values.copy();
    changed.clock = Objects.requireNonNull(clock);
    return new ValidationOptions(changed);
  }

  /**
   * Returns a copy in which a container supplies the instances of {@code ConstraintValidator}
   * classes. It is asked once for each place where one is used, and must give a new instance, which
   * is then initialized. If it gives null, the constructor without parameters is called.
   */
  public ValidationOptions withInstances(Function<Class<?>, @Nullable Object> instances) {
    Options changed = values.copy();
    changed.instances = Objects.requireNonNull(instances);
    changed.suppliedInstances = new ConcurrentHashMap<>();
    return new ValidationOptions(changed);
  }
}
