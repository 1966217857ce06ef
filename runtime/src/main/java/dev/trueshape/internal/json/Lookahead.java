package dev.trueshape.internal.json;

import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks into the next object or array without consuming it, to choose a union's variant, and passes
 * over the values that belong to another part of a flattened object.
 *
 * <p>Values in the way are passed by counting brackets, as they will be read in earnest later. The
 * ends of large ones are remembered, so that a late tag at every level of a document costs one more
 * pass in all, and not one for each level.
 */
public final class Lookahead {
  /** A container is remembered if passing it again would mean scanning this many bytes. */
  private static final int WORTH_REMEMBERING = 128;

  private final JsonScanner json;
  private final int maxDepth;
  private @Nullable Map<Integer, Integer> ends;
  private int rememberedUpTo;

  /** For each open bracket: its place, and how many bytes had been saved when it was met. */
  private int[] open = {};

  // A union and then its variant look for the same tag, so the last answer is kept.
  private int lastObject = -1;
  private String lastKey = "";
  private int lastValue;

  /** Looks ahead of a scanner, no deeper than a limit. */
  public Lookahead(JsonScanner json, int maxDepth) {
    this.json = json;
    this.maxDepth = maxDepth;
  }

  /** Returns where the value of the next object's member starts, or -1. The index has one name. */
  public int findValue(NameIndex key) {
    int object = json.at;
    if (object != lastObject || !lastKey.equals(key.name(0))) {
      json.open();
      lastValue = nextOf(key) == NameIndex.ABSENT ? -1 : json.at;
      lastObject = object;
      lastKey = key.name(0);
      json.seek(object);
    }
    return lastValue;
  }

  /** Returns how often the next object has each of some keys. */
  public int[] countKeys(NameIndex keys) {
    int object = json.at;
    int[] counts = new int[keys.size()];
    json.open();
    for (int key = nextOf(keys); key != NameIndex.ABSENT; key = nextOf(keys)) {
      counts[key]++;
      passMemberValue();
    }
    json.seek(object);
    return counts;
  }

  /** Returns how many items the next array has. */
  public int countItems() {
    int array = json.at;
    int count = 0;
    json.open();
    for (; json.next(']'); count++) {
      passValue();
    }
    json.seek(array);
    return count;
  }

  /** Moves to the value of the next member that has one of some keys, and returns which. */
  private int nextOf(NameIndex keys) {
    if (keys.skipMemberIfNext(0, json)) {
      return 0;
    }
    while (json.next('}')) {
      json.peekKey();
      int key = JsonStrings.readName(json, keys);
      json.readColon();
      if (key != NameIndex.ABSENT) {
        return key;
      }
      passMemberValue();
    }
    return NameIndex.ABSENT;
  }

  private void passMemberValue() {
    if (json.peek() == '[') {
      passToNextMember();
    } else {
      passValue();
    }
  }

  /**
   * Passes an array without looking at its brackets, which coordinates are full of. It has ended at
   * the next string that a colon follows, or at the brace that closes the object around it.
   */
  private void passToNextMember() {
    while (true) {
      int i = nextStructure(json.at, false);
      json.at = i;
      if (json.bytes[i] == '}') {
        return;
      } else if (json.bytes[i] == '{') {
        passContainer();
      } else if (json.bytes[i] != '"') {
        json.at++;
      } else {
        JsonStrings.skip(json);
        if (json.peek() == ':') {
          json.seekMember(i);
          return;
        }
      }
    }
  }

  /** Consumes a value, and does not check the syntax of a container. */
  public void passValue() {
    int c = json.peek();
    if (c == '{' || c == '[') {
      passContainer();
    } else {
      json.skipValue(0, maxDepth);
    }
  }

  private void passContainer() {
    byte[] bytes = json.bytes;
    int depth = 0;
    int saved = 0;
    int i = json.at;
    boolean square = bytes[i] == '['; // The end of an object is found by braces alone.
    do {
      i = nextStructure(i, square);
      int c = bytes[i] | 0x20; // Makes braces of brackets.
      int known = c == '{' && i < rememberedUpTo ? knownEnd(i) : -1;
      if (known >= 0) {
        saved += known - i;
        i = known;
      } else if (c == '{') {
        push(depth++, i++, saved);
      } else if (c == '}') {
        int from = open[2 * --depth];
        int savedBefore = open[2 * depth + 1];
        if (++i - from - (saved - savedBefore) >= WORTH_REMEMBERING) {
          remember(from, i);
          saved = savedBefore + i - from;
        }
      } else if (bytes[i] == '"') {
        json.at = i;
        JsonStrings.skip(json);
        i = json.at;
      } else {
        i++;
      }
    } while (depth > 0);
    json.at = i;
  }

  private int nextStructure(int from, boolean square) {
    for (int i = from; i < json.end; i += Long.BYTES) {
      long marks = Words.markStructure(json.wordAt(i), square);
      if (marks != 0) {
        return i + Words.firstMark(marks);
      }
    }
    throw json.malformedAt(json.end, "truncated");
  }

  private void push(int depth, int place, int saved) {
    if (depth >= maxDepth) {
      throw FatalViolation.here(RawViolation.limit("maxDepth", maxDepth));
    }
    if (2 * depth == open.length) {
      open = Arrays.copyOf(open, 4 * depth + 8);
    }
    open[2 * depth] = place;
    open[2 * depth + 1] = saved;
  }

  private int knownEnd(int from) {
    return ends == null ? -1 : ends.getOrDefault(from, -1);
  }

  private void remember(int from, int to) {
    if (ends == null) {
      ends = new HashMap<>();
    }
    ends.put(from, to);
    rememberedUpTo = Math.max(rememberedUpTo, to);
  }
}
