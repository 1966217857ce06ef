package dev.trueshape.internal.cursor;

import dev.trueshape.internal.Step;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a cursor stands in one open container. A frame is reused for every container at its depth,
 * so valid input costs a few stores and no path. A path is read off the frames when one is needed.
 */
final class Frame {
  /** The position before the first member, after the last, and on one that has no name. */
  static final int NOWHERE = -1;

  /** The position on a member that goes to a record's rest. */
  static final int IN_REST = -2;

  // What the container is.
  static final int RECORD = 1;
  static final int MAP = 2;
  static final int ARRAY = 0;

  /** A lone value that coercion takes for an array of one. */
  static final int LONE = 4;

  // What has happened in it.
  static final int ENDED = 8;

  /** The cursor is on a map's key, not yet on its value. */
  static final int ON_KEY = 16;

  /** One violation has replaced all others, so the members no longer matter. */
  static final int ABANDONED = 32;

  /** An existing record, whose position is that of a component and not of a key. */
  static final int EXISTING = 64;

  private static final int HAS_DETAILS = 128;

  final @Nullable Frame parent;
  private @Nullable Frame child;

  /** A record's keys. Left over from an earlier container in any other. */
  private @Nullable KeyTable keys;

  /** The members of a tree's container that are still to come. */
  @Nullable Iterator<?> members;

  private @Nullable Details details;

  /** A short, so that this and {@link #onRest} take the room of one int. */
  private short flags;

  /** The index of a record's key, an array's item or a map's entry. */
  int position;

  /** Whether the cursor is on the rest as a whole. No flag, as each move would have to read it. */
  boolean onRest;

  /** How many problems there were when the container was opened. */
  int mark;

  /** For a tuple, the index of its last component. For a record, the entries in its rest. */
  int count;

  /** The bits of a record's first 64 keys that were seen. */
  long seen;

  /** What most containers never need. */
  static final class Details {
    /** The current entry's key; null while it is only at {@link #keyStart} in JSON text. */
    @Nullable Object key;

    int keyStart;
    @Nullable BitSet seenBeyondWord;
    @Nullable Set<Object> reported;
  }

  Frame(@Nullable Frame parent) {
    this.parent = parent;
  }

  /** Returns the frame for the containers within this one. */
  Frame child() {
    if (child == null) {
      child = new Frame(this);
    }
    return child;
  }

  void reset(int what, int problems) {
    flags = (short) what;
    position = NOWHERE;
    onRest = false;
    mark = problems;
    count = 0;
    seen = 0;
  }

  boolean is(int flag) {
    return (flags & flag) != 0;
  }

  void set(int flag) {
    flags = (short) (flags | flag);
  }

  void clear(int flag) {
    flags = (short) (flags & ~flag);
  }

  KeyTable keys() {
    return Objects.requireNonNull(keys);
  }

  void setKeys(KeyTable table) {
    // Siblings are mostly of one type, and a comparison is cheaper than the collector's barrier.
    if (keys != table) {
      keys = table;
    }
  }

  Details details() {
    if (details == null || !is(HAS_DETAILS)) {
      details = new Details();
      set(HAS_DETAILS);
    }
    return details;
  }

  boolean hasSeen(int key) {
    if (key < Long.SIZE) {
      return (seen >>> key & 1) != 0;
    }
    BitSet beyond = details().seenBeyondWord;
    return beyond != null && beyond.get(key);
  }

  void see(int key) {
    if (key < Long.SIZE) {
      seen |= 1L << key;
      return;
    }
    Details more = details();
    if (more.seenBeyondWord == null) {
      more.seenBeyondWord = new BitSet();
    }
    more.seenBeyondWord.set(key);
  }

  /** Returns true the first time that it is asked about a key, so that each is reported once. */
  boolean isFirstReport(String key) {
    Details more = details();
    if (more.reported == null) {
      more.reported = new HashSet<>();
    }
    return more.reported.add(key);
  }

  /** Returns the step to the current member, or null if the cursor is on the container itself. */
  @Nullable Step step(TrackingCursor in) {
    if (onRest) {
      return new Step(null, is(RECORD) ? keys().rest : count, -1);
    } else if (position == NOWHERE) {
      return null;
    } else if (is(MAP)) {
      return new Step(in.keyName(details()), 0, position);
    } else if (!is(RECORD)) {
      return new Step(position, Math.min(position, count), position);
    }
    if (position == IN_REST) {
      return new Step(in.keyName(details()), keys().rest, count);
    }
    int key = is(EXISTING) ? keys().keyOfComponent[position] : position;
    return key == NOWHERE ? null : keyStep(key);
  }

  Step keyStep(int key) {
    KeyTable.Entry entry = keys().entries[key];
    return new Step(keys().names.name(key), entry.tags != null ? Step.TAG : entry.component, 0);
  }

  /** Returns a component's index, or the name it was found under: null if it has none. */
  @Nullable Object nameOf(int component) {
    if (!is(RECORD)) {
      return component;
    }
    KeyTable table = keys();
    int found = table.keyOfComponent[component];
    for (int key = 0; key < table.entries.length; key++) {
      if (table.entries[key].component == component && hasSeen(key)) {
        found = key; // Aliases come last, so one that was used wins.
      }
    }
    return found == NOWHERE ? null : table.names.name(found);
  }

  /** Returns the rank that a component's problems have. */
  int rankOf(int component) {
    int key = is(RECORD) ? keys().keyOfComponent[component] : NOWHERE;
    return key == NOWHERE ? component : keyStep(key).rank;
  }
}
