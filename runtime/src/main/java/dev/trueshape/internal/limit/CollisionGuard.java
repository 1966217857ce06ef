package dev.trueshape.internal.limit;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the work that colliding hashes cause in one set or map.
 *
 * <p>{@code HashMap} keeps colliding strings, or colliding integers, in a sorted tree. It must
 * compare a record, a list, or an item among those of another class with every item of the same
 * hash. That cost is charged to the call's budget.
 */
public final class CollisionGuard {
  /** So few items cannot cost much, however they collide, as long as each is this small. */
  private static final int FREE_ITEMS = 16;

  private static final int FREE_SIZE = 32;

  private final Limits limits;
  private long progress;
  private long spent;
  private @Nullable Class<?> onlyClass;
  private boolean sorted = true;
  private @Nullable Map<Integer, Integer> itemsByHash;

  /** Starts a set or a map, at a measure of the input consumed so far. */
  public CollisionGuard(Limits limits, long progress) {
    this.limits = limits;
    this.progress = progress;
    this.spent = limits.spent();
  }

  /**
   * Charges for an item that is about to join others. Comparing it costs its size in the input, and
   * once more all that the sets within it cost.
   */
  public void charge(@Nullable Object item, Collection<?> others, long consumed) {
    long size = consumed - progress + 1;
    long weight = size + limits.spent() - spent;
    progress = consumed;
    spent = limits.spent();
    if (item == null || item instanceof Enum) {
      return;
    }
    sorted &= item instanceof String || item instanceof Integer || item instanceof Long;
    sorted &= onlyClass == null || onlyClass == item.getClass();
    onlyClass = item.getClass();
    if (sorted || (itemsByHash == null && others.size() < FREE_ITEMS && weight <= FREE_SIZE)) {
      return;
    }
    if (itemsByHash == null) {
      itemsByHash = new HashMap<>();
      for (Object other : others) {
        join(itemsByHash, other);
      }
    }
    int rivals = join(itemsByHash, item);
    limits.budget().earnUpTo(progress);
    limits.budget().spend(rivals * weight, "limit.collisions");
    spent = limits.spent();
  }

  /** Counts an item under its hash, and returns how many were there before it. */
  private static int join(Map<Integer, Integer> itemsByHash, @Nullable Object item) {
    int hash = Objects.hashCode(item);
    int rivals = itemsByHash.getOrDefault(hash, 0);
    itemsByHash.put(hash, rivals + 1);
    return rivals;
  }
}
