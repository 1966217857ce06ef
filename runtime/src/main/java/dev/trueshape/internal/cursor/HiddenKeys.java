package dev.trueshape.internal.cursor;

import dev.trueshape.ValidationOptions;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one record keeps out of its data, unless the options ask for hidden components. */
final class HiddenKeys {
  // Only the builder of a table changes these, before the table is made.
  final BitSet unread = new BitSet();
  final BitSet unwritten = new BitSet();
  final BitSet formless = new BitSet();

  /** Keys that are passed over, though no component has them. */
  final Set<String> ignored = new HashSet<>();

  boolean isUnread(int component) {
    return component != KeyTable.NO_COMPONENT && unread.get(component);
  }

  boolean reads(int component, ValidationOptions options) {
    return !isUnread(component) || isShown(component, options);
  }

  boolean writes(int component, ValidationOptions options) {
    return !unwritten.get(component) || isShown(component, options);
  }

  private boolean isShown(int component, ValidationOptions options) {
    return options.hiddenComponents() && !formless.get(component);
  }

  boolean ignores(@Nullable Object key, ValidationOptions options) {
    return key instanceof String && ignored.contains(key) && !options.hiddenComponents();
  }

  boolean hidesAnyComponent() {
    return !unread.isEmpty() || !unwritten.isEmpty();
  }
}
