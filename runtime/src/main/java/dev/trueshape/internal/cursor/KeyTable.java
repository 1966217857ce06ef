package dev.trueshape.internal.cursor;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.spi.Fault;
import dev.trueshape.spi.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one record: tags, then components in order, then aliases.
 *
 * <p>A record being read notes the keys it has seen as bits of one word. A key that needs more care
 * than that (an alias, or one past the sixty-fourth) has no bit here and takes a slower path.
 */
final class KeyTable implements Keys {
  /** The component of a key that is only a tag, and the rest of a record that has none. */
  static final int NO_COMPONENT = -1;

  /**
   * One key.
   *
   * @param component the component it is for
   * @param main the index of that component's main key
   * @param bit its bit among the seen keys, or zero if it takes the slower path
   * @param absent what to report if it is absent, or null if it may be
   * @param text whether blank text is a value, even under coercion
   * @param tags the tags it may hold, if it holds one
   */
  record Entry(
      int component,
      int main,
      long bit,
      @Nullable Fault absent,
      boolean text,
      @Nullable TagTable tags) {}

  final NameIndex names;
  final Entry[] entries;
  final int components;
  final int rest;
  final boolean rejectsUnknown;

  /** The bits of the required keys that have one. */
  final long required;

  /** For each component, the index of its main key, or {@link Frame#NOWHERE}. */
  final int[] keyOfComponent;

  KeyTable(
      List<String> names, List<Entry> entries, int components, int rest, boolean rejectsUnknown) {
    this.names = new NameIndex(names);
    this.entries = entries.toArray(new Entry[0]);
    this.components = components;
    this.rest = rest;
    this.rejectsUnknown = rejectsUnknown;
    keyOfComponent = new int[components];
    Arrays.fill(keyOfComponent, Frame.NOWHERE);
    long requiredBits = 0;
    for (Entry entry : this.entries) {
      if (entry.component != NO_COMPONENT) {
        keyOfComponent[entry.component] = entry.main;
      }
      if (entry.absent != null) {
        requiredBits |= this.entries[entry.main].bit;
      }
    }
    required = requiredBits;
  }

  /** Returns whether some keys have no bit in a word. */
  boolean isWide() {
    return entries.length > Long.SIZE;
  }

  /** Returns the main keys, which a misspelt key may have been meant as. */
  List<String> mainNames() {
    List<String> main = new ArrayList<>();
    for (int i = 0; i < entries.length; i++) {
      if (entries[i].main == i) {
        main.add(names.name(i));
      }
    }
    return main;
  }
}
