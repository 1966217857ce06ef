package dev.trueshape.internal.cursor;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Step;
import dev.trueshape.spi.MapBuilder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the entries of the open map, or the rest of the open record, and reports repeats. */
final class MapCollector<K, V extends @Nullable Object> implements MapBuilder<K, V> {
  private final ReadingCursor in;
  private final CollisionGuard guard;
  private final Map<K, V> entries = new LinkedHashMap<>();
  private @Nullable K key;
  private int mark;

  MapCollector(ReadingCursor in) {
    this.in = in;
    this.guard = new CollisionGuard(in);
    this.mark = in.mark();
  }

  @Override
  public boolean key(@Nullable K read) {
    Frame open = in.frame();
    key = read;
    if (open.is(Frame.MAP)) {
      key = in.isCleanSince(mark) ? read : null;
      open.clear(Frame.ON_KEY);
      in.advanceToValue();
    }
    guard.charge(key, entries.keySet());
    if (key == null || !entries.containsKey(key)) {
      return true; // The value of a wrong key is still checked.
    }
    Step step = Objects.requireNonNull(open.step(in));
    if (open.isFirstReport(String.valueOf(step.name))) {
      in.retract(step, true);
      in.report(Finding.of("duplicate_key"));
    }
    in.skipValue();
    mark = in.mark();
    return false;
  }

  @Override
  public void value(V value) {
    if (key != null) {
      entries.put(key, value);
    }
    mark = in.mark();
  }

  @Override
  public Map<K, V> build() {
    return Collections.unmodifiableMap(entries);
  }
}
