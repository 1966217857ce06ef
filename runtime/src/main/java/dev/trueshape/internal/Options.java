package dev.trueshape.internal;

import java.time.Clock;
import java.time.ZoneId;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@code ValidationOptions}, which says what each means. Only a fresh {@link #copy}
 * is ever changed, before anything else can see it.
 */
public final class Options implements Cloneable {
  public int maxDepth = 500;
  public long maxBytes = 128L << 20;
  public int maxNumberLength = 1_000;
  public long maxValues = 10_000_000;
  public int maxViolations = 100;
  public boolean coercion;
  public boolean hiddenComponents;
  public boolean checkedWrites = true;

  /** Null stands for the system's, whose time zone is slow to load and may change. */
  public @Nullable Clock clock;

  public @Nullable Function<Class<?>, @Nullable Object> instances;

  /** What that function has given for each use of a class. Copies share it. */
  public @Nullable Map<Object, Object> suppliedInstances;

  /** Returns a copy, to change. */
  public Options copy() {
    try {
      return (Options) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the clock that was given, or else the system's. */
  public Clock clockOrDefault() {
    return clock != null ? clock : Clock.system(ZoneId.systemDefault());
  }
}
