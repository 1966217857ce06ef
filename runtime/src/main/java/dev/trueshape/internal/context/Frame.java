package dev.trueshape.internal.context;

import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.table.KeyTable;
import dev.trueshape.internal.value.Trees;
import dev.trueshape.internal.violation.Step;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a call stands in one open container. A frame is reused for every container at its depth.
 */
public final class Frame {
  /** The position before the first member, after the last, and on one that has no name. */
  public static final int NOWHERE = -1;

  /** The position on a member that goes to a record's rest. */
  public static final int IN_REST = -2;

  // What the container is.
  public static final int RECORD = 1;
  public static final int MAP = 2;
  public static final int ARRAY = 0;

  /** A lone value that coercion takes for an array of one. */
  public static final int LONE = 4;

  // What has happened in it.
  public static final int ENDED = 8;

  /** The source is on a map's key, not yet on its value. */
  public static final int ON_KEY = 16;

  /** One violation has replaced all others, so the members no longer matter. */
  public static final int ABANDONED = 32;

  /** An existing record, whose position is that of a component and not of a key. */
  public static final int EXISTING = 64;

  private static final int HAS_DETAILS = 128;

  /** The position is on a member that stands in the container's own place, and so has no name. */
  public static final int NAMELESS = 256;

  /** The position is that of a flattened component, whose frame is over this same object. */
  public static final int ON_PART = 512;

  /** A record that has flattened components. */
  private static final int HAS_PARTS = 1024;

  /** The frame of the container around this one; null at the root. */
  public final @Nullable Frame parent;

  /** How many containers are open, this one included. */
  final int depth;

  private @Nullable Frame child;

  /** A record's keys. Left over from an earlier container in any other. */
  private @Nullable KeyTable keys;

  private @Nullable Details details;

  /** A short, so that this and {@link #onRest} take the room of one int. */
  private short flags;

  /** The index of a record's key, an array's item or a map's entry. */
  public int position;

  /** Whether the path ends on the rest as a whole. No flag, as each move would have to read it. */
  public boolean onRest;

  /** How many violations there were when the container was opened. */
  int mark;

  /** For a tuple, the index of its last component. For a record, the entries in its rest. */
  public int count;

  /** The bits of a record's first 64 keys that were seen. */
  public long seen;

  /** What most containers never need. */
  private static final class Details {
    /** The current entry's key; null while it is only at {@link #keyStart} in JSON text. */
    @Nullable Object key;

    int keyStart;
    @Nullable BitSet seenBeyondWord;
    @Nullable Set<Object> reported;
    @Nullable SharedObject shared;
  }

  private Frame(@Nullable Frame parent) {
    this.parent = parent;
    this.depth = parent == null ? 1 : parent.depth + 1;
  }

  /**
   * Returns the frame of a container that opens in another, or at the root, at a mark of the
   * violations.
   */
  public static Frame within(@Nullable Frame parent, int kind, int mark, Limits limits) {
    Frame frame = parent == null ? new Frame(null) : parent.child(limits);
    frame.flags = (short) kind;
    frame.position = NOWHERE;
    frame.onRest = false;
    frame.mark = mark;
    frame.count = 0;
    frame.seen = 0;
    return frame;
  }

  /** A frame that exists has passed the limit, so only a new one is held against that. */
  private Frame child(Limits limits) {
    if (child == null) {
      limits.requireDepth(depth < limits.options.maxDepth ? depth + 1 : depthInData() + 1);
      child = new Frame(this);
    }
    return child;
  }

  /** A flattened part has a frame, and no container of its own. */
  private int depthInData() {
    int parts = 0;
    for (Frame open = this; open != null; open = open.parent) {
      parts += open.is(ON_PART) ? 1 : 0;
    }
    return depth - parts;
  }

  /**
   * Returns the frame of the last container that was opened in this one, and lets go of it: it has
   * passed the limit only as what it was, a part or a nested value.
   */
  public @Nullable Frame takeChild() {
    Frame last = child;
    child = null;
    return last;
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  public void set(int flag) {
    flags = (short) (flags | flag);
  }

  public void clear(int flag) {
    flags = (short) (flags & ~flag);
  }

  public KeyTable keys() {
    return Objects.requireNonNull(keys);
  }

  /** Returns whether this record is flattened into the one around it. */
  public boolean isPart() {
    return parent != null && parent.is(ON_PART);
  }

  /** Returns the object that this record shares with its parts or its holder, if it has either. */
  public @Nullable SharedObject shared() {
    if (is(HAS_PARTS)) {
      return details().shared;
    }
    return parent != null && parent.is(ON_PART) ? parent.shared() : null;
  }

  /** Makes this a record that has flattened components. */
  public void share(SharedObject object) {
    details().shared = object;
    set(HAS_PARTS);
  }

  public void setKeys(KeyTable table) {
    // Siblings are mostly of one type, and a comparison is cheaper than the collector's barrier.
    if (keys != table) {
      keys = table;
    }
  }

  private Details details() {
    if (details == null || !is(HAS_DETAILS)) {
      details = new Details();
      set(HAS_DETAILS);
    }
    return details;
  }

  /** Returns how many items or entries the container has had; for a record, those of its rest. */
  public int size() {
    return is(RECORD) ? count : position + 1;
  }

  void abandon() {
    set(ABANDONED);
    seen = -1; // No key is new now, so none takes the quick path.
  }

  /** Gives the current entry's key, or else its place in the source. */
  public void setKey(@Nullable Object key, int place) {
    Details entry = details();
    entry.key = key;
    entry.keyStart = place;
  }

  /** Returns the current entry's key, if that was given and not just its place. */
  public @Nullable Object key() {
    return details().key;
  }

  private String keyName(Source source) {
    Details entry = details();
    if (entry.key == null && entry.keyStart > 0) {
      // Decoded once, or each violation under a huge key would hold its own copy.
      entry.key = source.textAt(entry.keyStart);
    }
    return Trees.nameOf(entry.key);
  }

  public boolean hasSeen(int key) {
    if (key < Long.SIZE) {
      return (seen >>> key & 1) != 0;
    }
    BitSet beyond = details().seenBeyondWord;
    return beyond != null && beyond.get(key);
  }

  public void see(int key) {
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
  public boolean isFirstReport(String key) {
    Details more = details();
    if (more.reported == null) {
      more.reported = new HashSet<>();
    }
    return more.reported.add(key);
  }

  /** Returns the step to the current member, or null if the path ends on the container itself. */
  public @Nullable Step step(Source source) {
    if (onRest) {
      return new Step(null, is(RECORD) ? keys().rest : count, -1);
    } else if (position == NOWHERE) {
      return null;
    } else if (is(NAMELESS | ON_PART)) {
      return new Step(null, position, 0);
    } else if (is(MAP)) {
      return new Step(keyName(source), 0, position);
    } else if (!is(RECORD)) {
      return new Step(position, Math.min(position, count), position);
    }
    if (position == IN_REST) {
      return new Step(keyName(source), keys().rest, count);
    }
    int key = is(EXISTING) ? keys().keyOfComponent[position] : position;
    return key == KeyTable.NO_KEY ? null : keys().stepTo(key);
  }

  /** Returns a component's index, or the name it was found under: null if it has none. */
  public @Nullable Object nameOf(int component) {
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
    return found == KeyTable.NO_KEY ? null : table.names.name(found);
  }

  /** Returns the rank that a component's violations have. */
  int rankOf(int component) {
    int key = is(RECORD) ? keys().keyOfComponent[component] : KeyTable.NO_KEY;
    return key == KeyTable.NO_KEY ? component : keys().stepTo(key).rank;
  }
}
