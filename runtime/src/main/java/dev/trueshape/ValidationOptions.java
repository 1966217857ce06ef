package dev.trueshape;

import java.time.Clock;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The limits and settings of a validator. Options are immutable; each {@code with} method returns a
 * changed copy, and throws {@code IllegalArgumentException} for a limit below one.
 *
 * @see Validator#with
 */
public final class ValidationOptions {
  private static final ValidationOptions DEFAULTS =
      new ValidationOptions(500, 128L << 20, 1_000, 10_000_000, 100, false, false, null);

  private final int maxDepth;
  private final long maxBytes;
  private final int maxNumberLength;
  private final long maxValues;
  private final int maxViolations;
  private final boolean coercion;
  private final boolean hiddenComponents;

  /** Null stands for the system's, whose time zone is slow to load and may change. */
  private final @Nullable Clock clock;

  private ValidationOptions(
      int maxDepth,
      long maxBytes,
      int maxNumberLength,
      long maxValues,
      int maxViolations,
      boolean coercion,
      boolean hiddenComponents,
      @Nullable Clock clock) {
    if (maxDepth < 1 || maxBytes < 1 || maxNumberLength < 1 || maxValues < 1 || maxViolations < 1) {
      throw new IllegalArgumentException("A limit must be at least 1");
    }
    this.maxDepth = maxDepth;
    this.maxBytes = maxBytes;
    this.maxNumberLength = maxNumberLength;
    this.maxValues = maxValues;
    this.maxViolations = maxViolations;
    this.coercion = coercion;
    this.hiddenComponents = hiddenComponents;
    this.clock = clock;
  }

  /** Returns the options that every validator starts with. */
  public static ValidationOptions defaults() {
    return DEFAULTS;
  }

  /** Returns how deeply objects and arrays may nest; 500 by default. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns the most bytes in one JSON document or line; 128 MiB by default. */
  public long maxBytes() {
    return maxBytes;
  }

  /**
   * Returns the most digits in a number, and the largest exponent of an exact one; 1,000 by
   * default.
   */
  public int maxNumberLength() {
    return maxNumberLength;
  }

  /**
   * Returns the most values that are visited in a tree or an instance, or built from JSON for an
   * {@code Object}; ten million by default.
   */
  public long maxValues() {
    return maxValues;
  }

  /** Returns the most violations that are reported before a {@code limit}; 100 by default. */
  public int maxViolations() {
    return maxViolations;
  }

  /** Returns whether text is taken for numbers and booleans, as forms need; false by default. */
  public boolean coercion() {
    return coercion;
  }

  /**
   * Returns whether hidden components are read and written like any other; false by default. That
   * is for storage of one's own, and never for what a client sends or sees.
   */
  public boolean hiddenComponents() {
    return hiddenComponents;
  }

  /** Returns the clock of {@code @Past} and {@code @Future}; the system's by default. */
  public Clock clock() {
    return clock != null ? clock : Clock.system(ZoneId.systemDefault());
  }

  /** Returns a copy with another {@link #maxDepth()}. */
  public ValidationOptions withMaxDepth(int maxDepth) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        clock);
  }

  /** Returns a copy with another {@link #maxBytes()}. */
  public ValidationOptions withMaxBytes(long maxBytes) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        clock);
  }

  /** Returns a copy with another {@link #maxNumberLength()}. */
  public ValidationOptions withMaxNumberLength(int maxNumberLength) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        clock);
  }

  /** Returns a copy with another {@link #maxValues()}. */
  public ValidationOptions withMaxValues(long maxValues) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        clock);
  }

  /** Returns a copy with another {@link #maxViolations()}. */
  public ValidationOptions withMaxViolations(int maxViolations) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        clock);
  }

  /** Returns a copy with {@link #coercion()} on or off. */
  public ValidationOptions withCoercion(boolean coercion) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        clock);
  }

  /** Returns a copy with {@link #hiddenComponents()} on or off. */
  public ValidationOptions withHiddenComponents(boolean hiddenComponents) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        clock);
  }

  /** Returns a copy with another {@link #clock()}. */
  public ValidationOptions withClock(Clock clock) {
    return new ValidationOptions(
        maxDepth,
        maxBytes,
        maxNumberLength,
        maxValues,
        maxViolations,
        coercion,
        hiddenComponents,
        Objects.requireNonNull(clock));
  }
}
