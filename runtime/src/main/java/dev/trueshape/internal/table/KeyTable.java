package dev.trueshape.internal.table;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.internal.violation.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one record: tags, then components in order, then aliases.
 *
 * <p>A record being read notes the keys it has seen as bits of one word. A key that needs more care
 * than that (an alias, a hidden one, one that null or a blank leaves absent, or one past the
 * sixty-fourth) has no bit here and takes a slower path.
 */
public final class KeyTable {
  /** The component of a key that is only a tag, and the rest of a record that has none. */
  public static final int NO_COMPONENT = -1;

  /** The key of a component that has none. */
  public static final int NO_KEY = -1;

  /** One key. Only the builder changes it, before the table is made. */
  public static final class Entry {
    public final String name;
    public final int component;

    /** What to report if it is absent, or null if it may be. */
    public final @Nullable RawViolation absent;

    /** The index of its component's main key. */
    public int main;

    /** Its bit among the seen keys, or zero if it takes the slower path. */
    public long bit;

    /** Whether blank text is a value, even under coercion. */
    public boolean text;

    // What counts as an absent key.
    public boolean nullIsAbsent;
    public boolean blankIsAbsent;

    /** The tags it may hold, if it holds one. */
    public @Nullable TagTable tags;

    public Entry(String name, int component, @Nullable RawViolation absent) {
      this.name = name;
      this.component = component;
      this.absent = absent;
    }
  }

  public final NameIndex names;
  public final Entry[] entries;
  public final int components;
  public final int rest;
  public final boolean rejectsUnknown;

  /** Whether this is the wrapper of a variant, whose one key is its tag. */
  public final boolean wraps;

  /** Whether a key that is none of these is simply skipped, unless the record is a part. */
  public final boolean skipsOthers;

  /** For each flattened component, all the keys that it may have. */
  public final Map<Integer, KeyTable> parts;

  public final HiddenKeys hidden;

  /** Whether the bits of the required keys are all that the end of the record has to look at. */
  public final boolean endsSimply;

  /** The bits of the required keys that have one. */
  public final long required;

  /** For each component, the index of its main key, or {@link #NO_KEY}. */
  public final int[] keyOfComponent;

  public KeyTable(
      List<Entry> entries,
      int components,
      int rest,
      boolean rejectsUnknown,
      boolean wraps,
      Map<Integer, KeyTable> parts,
      HiddenKeys hidden) {
    this.entries = entries.toArray(new Entry[0]);
    this.components = components;
    this.rest = rest;
    this.rejectsUnknown = rejectsUnknown;
    this.wraps = wraps;
    this.parts = parts;
    skipsOthers = !rejectsUnknown && !wraps && rest == NO_COMPONENT && parts.isEmpty();
    this.hidden = hidden;
    keyOfComponent = new int[components];
    Arrays.fill(keyOfComponent, NO_KEY);
    long requiredBits = 0;
    boolean allHaveBits = true;
    List<String> all = new ArrayList<>();
    for (Entry entry : this.entries) {
      all.add(entry.name);
      if (entry.component != NO_COMPONENT) {
        keyOfComponent[entry.component] = entry.main;
      }
      if (entry.absent != null) {
        requiredBits |= this.entries[entry.main].bit;
        allHaveBits &= this.entries[entry.main].bit != 0;
      }
    }
    required = requiredBits;
    endsSimply = allHaveBits && !hidden.hidesAnyComponent();
    names = new NameIndex(all);
  }

  /**
   * Returns how a component's member starts in JSON without white space: from the brace or comma
   * before it to its colon. If it has no key with a bit, the token's index is {@link #NO_KEY}.
   */
  public Token startOf(int component) {
    int key = keyOfComponent[component];
    return key == NO_KEY
        ? Token.of(NO_KEY, "", "", "")
        : Token.of(
            entries[key].bit == 0 ? NO_KEY : key,
            component == 0 ? "{" : ",",
            entries[key].name,
            ":");
  }

  /** Returns whether a key is one of these. */
  public boolean declares(@Nullable Object key) {
    return key instanceof String name && names.indexOf(name) != NameIndex.ABSENT;
  }

  /** Returns the step of a path to the key at an index. */
  public Step stepTo(int key) {
    Entry entry = entries[key];
    return new Step(entry.name, entry.tags != null ? Step.TAG : entry.component, 0);
  }

  /** Returns the main keys that a misspelt key may have been meant as. None of them is hidden. */
  public List<String> mainNames() {
    List<String> main = new ArrayList<>();
    for (int i = 0; i < entries.length; i++) {
      if (entries[i].main == i && !hidden.isUnread(entries[i].component)) {
        main.add(names.name(i));
      }
    }
    return main;
  }
}
