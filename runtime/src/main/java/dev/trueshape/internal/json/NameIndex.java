package dev.trueshape.internal.json;

import java.util.List;

/** A fixed list of names, which are found by their text or straight from their bytes in JSON. */
public final class NameIndex {
  /** The index of a name that is not in the list. */
  public static final int ABSENT = -1;

  private final String[] names;
  private final Token[] quoted;

  // Two open hash tables. Each slot holds one more than an index, so that zero is a free one.
  private final int[] byText;
  private final int[] byBytes;

  /** Indexes distinct names. */
  public NameIndex(List<String> names) {
    this.names = names.toArray(new String[0]);
    this.quoted = new Token[names.size()];
    this.byText = new int[Integer.highestOneBit(names.size() + 1) * 8];
    this.byBytes = new int[byText.length];
    for (int i = 0; i < quoted.length; i++) {
      quoted[i] = Token.of(i, "", this.names[i], "");
      int length = quoted[i].length();
      put(byText, spread(this.names[i].hashCode()), i);
      put(byBytes, hash(new JsonScanner(quoted[i].bytes(), 0, length), 0, length), i);
    }
  }

  private static void put(int[] table, int hash, int index) {
    int slot = hash;
    while (indexAt(table, slot) != ABSENT) {
      slot++;
    }
    table[slot & (table.length - 1)] = index + 1;
  }

  private static int indexAt(int[] table, int slot) {
    return table[slot & (table.length - 1)] - 1;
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
    for (int slot = spread(name.hashCode()); ; slot++) {
      int index = indexAt(byText, slot);
      if (index == ABSENT || names[index].equals(name)) {
        return index;
      }
    }
  }

  /** Does as {@link #indexOf(String)}, and tries an index first. */
  public int indexOf(String name, int expected) {
    boolean found = expected >= 0 && expected < names.length && names[expected].equals(name);
    return found ? expected : indexOf(name);
  }

  /** Consumes the start of the next member, up to its value, if it has the name at an index. */
  public boolean skipMemberIfNext(int index, JsonScanner json) {
    return index >= 0 && index < quoted.length && json.skipSpacedMember(quoted[index]);
  }

  /** Returns the index of the quoted name, free of escapes, that has a place and length. */
  int find(JsonScanner json, int at, int length) {
    for (int slot = hash(json, at, length); ; slot++) {
      int index = indexAt(byBytes, slot);
      if (index == ABSENT || quoted[index].isAt(json, at)) {
        return index;
      }
    }
  }

  /** Hashes a name's first and last word, as long names tend to share their start or their end. */
  private static int hash(JsonScanner json, int at, int length) {
    long first = json.wordAt(at);
    long hash =
        length <= Long.BYTES
            ? first << (64 - 8 * length)
            : first + 31 * json.wordAt(at + length - Long.BYTES);
    return spread(hash ^ (hash >>> 32));
  }

  private static int spread(long hash) {
    return (int) ((hash * 0x9e3779b97f4a7c15L) >>> 40);
  }
}
