package dev.trueshape;

import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A component of a partial update, which tells an absent key (leave it) from null (clear it).
 *
 * @param <T> the type of a value that is present
 */
public final class Patch<T> {
  private static final Patch<?> ABSENT = new Patch<>(true, null);
  private static final Patch<?> NULL = new Patch<>(false, null);

  private final boolean absent;
  private final @Nullable T value;

  private Patch(boolean absent, @Nullable T value) {
    this.absent = absent;
    this.value = value;
  }

  /** Returns the patch of a key that is absent. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Patch<T> absent() {
    return (Patch<T>) ABSENT;
  }

  /** Returns the patch of a key whose value is null. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Patch<T> ofNull() {
    return (Patch<T>) NULL;
  }

  /** Returns the patch of a key whose value is not null. */
  public static <T> Patch<T> of(T value) {
    return new Patch<>(false, Objects.requireNonNull(value));
  }

  /** Returns whether the key was absent. */
  public boolean isAbsent() {
    return absent;
  }

  /** Returns whether the key was there, with the value null. */
  public boolean isNull() {
    return !absent && value == null;
  }

  /** Returns whether the key was there, with a value that is not null. */
  public boolean isPresent() {
    return value != null;
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException unless it {@linkplain #isPresent is present}
   */
  public T get() {
    if (value == null) {
      throw new NoSuchElementException(absent ? "The patch is absent" : "The patch is null");
    }
    return value;
  }

  /** Returns the current value if the key was absent, and otherwise the new one or null. */
  public @Nullable T applyTo(@Nullable T current) {
    return absent ? current : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Patch<?> that
        && absent == that.absent
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return absent ? -1 : Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return absent ? "Patch.absent" : value == null ? "Patch.null" : "Patch[" + value + "]";
  }
}
