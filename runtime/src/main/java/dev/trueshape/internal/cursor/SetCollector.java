package dev.trueshape.internal.cursor;

import dev.trueshape.internal.Finding;
import dev.trueshape.spi.SetBuilder;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the valid items of the open array, and reports each that repeats an earlier one. */
final class SetCollector<E extends @Nullable Object> implements SetBuilder<E> {
  private final ReadingCursor in;
  private final CollisionGuard guard;
  private final Set<E> items = new LinkedHashSet<>();
  private int mark;

  SetCollector(ReadingCursor in) {
    this.in = in;
    this.guard = new CollisionGuard(in);
    this.mark = in.mark();
    in.openSets++;
  }

  @Override
  public void add(E item) {
    if (in.isCleanSince(mark)) {
      guard.charge(item, items);
      if (!items.add(item)) {
        in.report(Finding.of("duplicate_item"));
      }
    }
    mark = in.mark();
  }

  @Override
  public Set<E> build() {
    in.openSets--;
    return Collections.unmodifiableSet(items);
  }
}
