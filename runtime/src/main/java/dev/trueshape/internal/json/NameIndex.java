package dev.trueshape.internal.json;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fixed list of names, which are found by their text or straight from their bytes in JSON. */
public final class NameIndex {
  /** The index of a name that is not in the list. */
  public static final int ABSENT = -1;

  private final String[] names;
  private final Map<String, Integer> byText = new HashMap<>();
  private final Spelled[] inOrder;
  private final @Nullable Spelled[] byHash;

  /** Indexes distinct names. */
  public NameIndex(List<String> names) {
    this.names = names.toArray(new String[0]);
    this.inOrder = new Spelled[names.size()];
    this.byHash = new Spelled[Integer.highestOneBit(names.size() + 1) * 8];
    for (int i = 0; i < inOrder.length; i++) {
      byText.put(this.names[i], i);
      Spelled name = new Spelled(i, this.names[i]);
      inOrder[i] = name;
      int slot = slot(name.bytes, 0, name.bytes.length, name.bytes.length);
      while (byHash[slot] != null) {
        slot = (slot + 1) & (byHash.length - 1);
      }
      byHash[slot] = name;
    }
  }

  /** Returns how many names there are. */
  public int size() {
    return names.length;
  }

  /** Returns the name at an index. */
  public String name(int index) {
    return names[index];
  }

  /** Returns the index of a name, or {@link #ABSENT}. */
  public int indexOf(String name) {
    return byText.getOrDefault(name, ABSENT);
  }

  /** Returns the length of the quoted name at an index if it is what stands at a place, else 0. */
  int lengthIfAt(int index, byte[] bytes, int at, int end) {
    if (index < 0 || index >= inOrder.length) {
      return 0;
    }
    Spelled name = inOrder[index];
    return name.isAt(bytes, at, end) ? name.bytes.length : 0;
  }

  /** Returns the index of the quoted name, free of escapes, that has a place and length. */
  int find(byte[] bytes, int at, int length, int end) {
    for (int slot = slot(bytes, at, length, end); ; slot = (slot + 1) & (byHash.length - 1)) {
      Spelled name = byHash[slot];
      if (name == null) {
        return ABSENT;
      }
      if (name.isAt(bytes, at, end)) {
        return name.index;
      }
    }
  }

  /** Hashes a name's first and last word, as long names tend to share their start or their end. */
  private int slot(byte[] bytes, int at, int length, int end) {
    long hash = Words.at(bytes, at, end) & Words.firstBytes(length);
    if (length > Long.BYTES) {
      hash += 31 * Words.at(bytes, at + length - Long.BYTES, end);
    }
    hash = (hash ^ hash >>> 32) * 0x9e3779b97f4a7c15L;
    return (int) (hash >>> 40) & (byHash.length - 1);
  }

  /** A name as JSON spells it, quotes and all, with its first sixteen bytes ready as two words. */
  private static final class Spelled {
    final int index;
    final byte[] bytes;
    final long first;
    final long firstMask;
    final long second;
    final long secondMask;

    Spelled(int index, String name) {
      this.index = index;
      bytes =
          JsonStrings.quote(name, new StringBuilder()).toString().getBytes(StandardCharsets.UTF_8);
      first = Words.at(bytes, 0, bytes.length);
      firstMask = Words.firstBytes(bytes.length);
      second = Words.at(bytes, 8, bytes.length);
      secondMask = Words.firstBytes(bytes.length - 8);
    }

    boolean isAt(byte[] input, int at, int end) {
      return (Words.at(input, at, end) & firstMask) == first
          && (Words.at(input, at + 8, end) & secondMask) == second
          && (bytes.length <= 16 || restIsAt(input, at, end));
    }

    private boolean restIsAt(byte[] input, int at, int end) {
      return bytes.length <= end - at
          && Arrays.equals(bytes, 16, bytes.length, input, at + 16, at + bytes.length);
    }
  }
}
