package dev.trueshape.internal.table;

import dev.trueshape.internal.Options;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one record keeps out of its data, unless the options ask for hidden components. */
public final class HiddenKeys {
  // Only the builder of a table changes these, before the table is made.
  public final BitSet unread = new BitSet();
  public final BitSet unwritten = new BitSet();
  public final BitSet formless = new BitSet();

  /** Keys that are passed over, though no component has them. */
  public final Set<String> ignored = new HashSet<>();

  public boolean isUnread(int component) {
    return component != KeyTable.NO_COMPONENT && unread.get(component);
  }

  public boolean reads(int component, Options options) {
    return !isUnread(component) || isShown(component, options);
  }

  public boolean writes(int component, Options options) {
    return !unwritten.get(component) || isShown(component, options);
  }

  private boolean isShown(int component, Options options) {
    return options.hiddenComponents && !formless.get(component);
  }

  public boolean ignores(@Nullable Object key, Options options) {
    return key instanceof String && ignored.contains(key) && !options.hiddenComponents;
  }

  boolean hidesAnyComponent() {
    return !unread.isEmpty() || !unwritten.isEmpty();
  }
}
