package dev.trueshape.internal.read;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.limit.CollisionGuard;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects the entries of the open map, or the rest of the open record, and reports repeats.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public class MapCollector<K, V extends @Nullable Object> {
  private final ValidationContext in;
  private final CollisionGuard guard;
  private final Map<K, V> entries = new LinkedHashMap<>();
  private @Nullable K key;
  private int mark;

  /** Starts with no entries. */
  public MapCollector(ValidationContext in) {
    this.in = in;
    this.guard = new CollisionGuard(in.limits(), in.source().progress());
    this.mark = in.violations().mark();
  }

  /** Takes the key that was just read, and returns whether its value is now to be read. */
  public final boolean key(@Nullable K read) {
    Frame open = in.frame();
    key = read;
    if (open.is(Frame.MAP)) {
      key = in.violations().isCleanSince(mark) ? read : null;
      open.clear(Frame.ON_KEY);
      in.source().moveToValue();
    }
    guard.charge(key, entries.keySet(), in.source().progress());
    if (key == null || !entries.containsKey(key)) {
      return true; // The value of a wrong key is still checked.
    }
    Step step = Objects.requireNonNull(open.step(in.source()));
    if (open.isFirstReport(String.valueOf(step.name))) {
      in.retract(step, true);
      in.report(RawViolation.of("duplicate_key"));
    }
    in.source().skipValue();
    mark = in.violations().mark();
    return false;
  }

  /** Takes the value of the last key. */
  public final void value(V value) {
    if (key != null) {
      entries.put(key, value);
    }
    mark = in.violations().mark();
  }

  /** Returns the entries, unmodifiable and in order. */
  public final Map<K, V> build() {
    return Collections.unmodifiableMap(entries);
  }
}
