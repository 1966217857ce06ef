package dev.trueshape.internal.context;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.source.JsonSource;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.table.KeyTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One object in the data that a record shares with its flattened parts, and whose keys are whose.
 *
 * <p>Each part walks the object for its own keys, and the outermost holder walks it last and judges
 * what is left. Every value is read or skipped by just one of them. In JSON text only the first
 * walk passes over the others' values: it notes where they stand, and later walks jump from one
 * that is left to the next.
 */
public final class SharedObject {
  /** The source's bookmark of the object, or null for an existing record. */
  public final @Nullable Object start;

  /** The keys of the records that were read from it: for a union, of the chosen variant alone. */
  private final List<KeyTable> read = new ArrayList<>();

  /** All the keys of the parts that were not: they are hidden or empty, or chose no variant. */
  private final List<KeyTable> unread = new ArrayList<>();

  /** The keys that a part passes over, whichever variant it is. */
  private final List<String> tolerated = new ArrayList<>();

  /** Whether a part's rest has taken all other keys. Such a part comes last. */
  private boolean restTaken;

  /**
   * Where the keys start that earlier walks have left. The current walk moves up those that it
   * leaves too.
   */
  private int[] left = new int[4];

  /** How many those are; negative in the first walk. */
  private int count = -1;

  private int kept;
  private int next;

  /** Where the closing brace stands, once a walk has come to it. */
  private int end;

  /** Starts with no part read. */
  public SharedObject(@Nullable Object start) {
    this.start = start;
  }

  /** Notes how a part has ended, given all its keys and the frame that it opened, if it did. */
  public void noteEnded(KeyTable all, @Nullable Frame part) {
    if (part == null || !part.is(Frame.RECORD)) {
      unread.add(all);
      return;
    }
    read.add(part.keys());
    if (part.is(Frame.ABANDONED)) {
      unread.add(all); // In another order of the keys, it would have been another variant.
    } else {
      restTaken |= part.keys().rest != KeyTable.NO_COMPONENT;
    }
    tolerated.addAll(all.hidden.ignored);
  }

  /** Notes that a walk of JSON text has ended, just before a place. */
  public void noteWalked(int place) {
    count = kept;
    kept = 0;
    next = 0;
    end = place - 1;
  }

  /**
   * Returns whether the last key, which a record does not declare, is one that no earlier walk
   * took.
   */
  public boolean isLeft(Source source) {
    if (count < 0 || !(source instanceof JsonSource json)) {
      return true;
    }
    while (next < count && left[next] < json.placeOfAbsentKey()) {
      next++;
    }
    return next < count && left[next] == json.placeOfAbsentKey();
  }

  /** Moves on from the value of such a key, which is another record's. */
  public void pass(Source source) {
    if (!(source instanceof JsonSource json)) {
      return;
    }
    if (isLeft(json)) {
      left = kept < left.length ? left : Arrays.copyOf(left, 2 * kept);
      left[kept++] = json.placeOfAbsentKey();
      next++;
    }
    if (count < 0) {
      json.passValue();
    } else {
      json.seekMember(next < count ? left[next] : end);
    }
  }

  /** Returns whether another record reads or skips a key that one record does not declare. */
  public boolean isReadElsewhere(@Nullable Object key, Frame record) {
    return anyDeclares(read, key) || isAHolders(key, record) || (restTaken && !isReserved(key));
  }

  /** Returns whether any other key is neither unknown nor for a record's rest. */
  public boolean isPassedOver(@Nullable Object key, Frame record, Options options) {
    for (Frame part = record; part.parent != null && part.isPart(); part = part.parent) {
      if (part.parent.keys().hidden.ignores(key, options)) {
        return true;
      }
    }
    return isReserved(key);
  }

  private boolean isReserved(@Nullable Object key) {
    return anyDeclares(unread, key) || (key instanceof String && tolerated.contains(key));
  }

  /** Returns whether a key in the rest of one record would be read as another's. */
  public boolean isDeclared(@Nullable Object key, Frame record) {
    return anyDeclares(read, key) || isReserved(key) || isAHolders(key, record);
  }

  private static boolean isAHolders(@Nullable Object key, Frame record) {
    return record.parent != null
        && record.isPart()
        && (record.parent.keys().declares(key) || isAHolders(key, record.parent));
  }

  private static boolean anyDeclares(List<KeyTable> tables, @Nullable Object key) {
    for (KeyTable keys : tables) {
      if (keys.declares(key)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the parts' keys to those that a misspelt one may have been meant as. */
  public List<String> withMainNames(List<String> names) {
    for (List<KeyTable> tables : List.of(read, unread)) {
      for (KeyTable keys : tables) {
        names.addAll(keys.mainNames());
      }
    }
    return names;
  }
}
