package dev.trueshape.internal.check;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The records of one call that hold something else than they were given. Each is checked once more
 * as an instance, and not a third time by what holds it, so the work does not grow with depth.
 */
public final class Rechecks {
  private final Set<Object> done = Collections.newSetFromMap(new IdentityHashMap<>());

  private @Nullable Object changed;

  /** Notes a record whose check is left to the object around it. */
  public void noteChanged(Object record) {
    changed = record;
  }

  /** Returns whether a record is the last one that was noted so. */
  @SuppressWarnings("ReferenceEquality")
  public boolean wasChanged(Object record) {
    return record == changed;
  }

  /** Notes that a record was checked again. */
  public void add(Object record) {
    done.add(record);
  }

  /** Returns whether a record was checked again. */
  public boolean contains(@Nullable Object record) {
    return done.contains(record);
  }
}
