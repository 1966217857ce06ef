package dev.trueshape.internal.json;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A fixed list of names, which are found by their text or straight from their bytes in JSON. */
public final class NameIndex {
  /** The index of a name that is not in the list. */
  public static final int ABSENT = -1;

  private final String[] names;
  private final Map<String, Integer> byText = new HashMap<>();
  private final Token[] quoted;

  /** An open hash table of one more than each index, so that zero is a free slot. */
  private final int[] byHash;

  /** Indexes distinct names. */
  public NameIndex(List<String> names) {
    this.names = names.toArray(new String[0]);
    this.quoted = new Token[names.size()];
    this.byHash = new int[Integer.highestOneBit(names.size() + 1) * 8];
    for (int i = 0; i < quoted.length; i++) {
      byText.put(this.names[i], i);
      quoted[i] = new Token(i, "", this.names[i], "");
      byte[] bytes = quoted[i].bytes;
      int slot = slot(Arrays.copyOf(bytes, bytes.length + 8), 0, bytes.length, bytes.length + 8);
      while (byHash[slot] != 0) {
        slot = (slot + 1) & (byHash.length - 1);
      }
      byHash[slot] = i + 1;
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
    boolean found = index >= 0 && index < quoted.length && quoted[index].isAt(bytes, at, end);
    return found ? quoted[index].length : 0;
  }

  /** Returns the index of the quoted name, free of escapes, that has a place and length. */
  int find(byte[] bytes, int at, int length, int end) {
    for (int slot = slot(bytes, at, length, end); ; slot = (slot + 1) & (byHash.length - 1)) {
      int index = byHash[slot] - 1;
      if (index == ABSENT || quoted[index].isAt(bytes, at, end)) {
        return index;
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
}
