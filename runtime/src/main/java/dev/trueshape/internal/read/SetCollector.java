package dev.trueshape.internal.read;

import dev.trueshape.internal.context.Frame;
import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.limit.CollisionGuard;
import dev.trueshape.internal.violation.RawViolation;
import java.net.URL;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the valid items of the open array, and reports each that repeats an earlier one.
 *
 * @param <E> the type of the items
 */
public class SetCollector<E extends @Nullable Object> {
  private final ValidationContext in;
  private final CollisionGuard guard;
  private final Set<E> items = new LinkedHashSet<>();
  private int mark;

  /** Starts with no items. */
  public SetCollector(ValidationContext in) {
    this.in = in;
    this.guard = new CollisionGuard(in.limits(), in.source().progress());
    this.mark = in.violations().mark();
    in.limits().countOpenSets(1);
  }

  /** Takes the item that was just read. */
  public final void add(E item) {
    if (in.violations().isCleanSince(mark)) {
      guard.charge(item, items, in.source().progress());
      if (!items.add(item)) {
        in.report(RawViolation.of("duplicate_item"));
      }
    }
    mark = in.violations().mark();
  }

  /** Returns the items, unmodifiable and in order. */
  public final Set<E> build() {
    in.limits().countOpenSets(-1);
    return Collections.unmodifiableSet(items);
  }

  /**
   * Reports each item that equals an earlier one. A URL counts as its text, and is not looked up.
   */
  public static void requireUnique(ValidationContext in, Collection<?> items) {
    Frame array = in.open(Frame.ARRAY);
    SetCollector<@Nullable Object> seen = new SetCollector<>(in);
    for (Object item : items) {
      array.position++;
      seen.add(item instanceof URL url ? url.toExternalForm() : item);
    }
    seen.build();
    in.close();
  }
}
