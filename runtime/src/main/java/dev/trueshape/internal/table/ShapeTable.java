package dev.trueshape.internal.table;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.RawViolation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The variants of an untagged union, and the kind, length or keys that choose each. */
public final class ShapeTable {
  /** The choice of a value that is no variant. */
  public static final int NO_MATCH = -1;

  // The places in a range of lengths.
  private static final int VARIANT = 0;
  private static final int MIN = 1;
  private static final int MAX = 2;

  private final Map<Kind, Integer> byKind;
  private final List<int[]> lengths;
  private final List<String> keys;
  private final List<Integer> ofKeys;

  /** Built on first use, and not for each copy on the way. Racing threads build equal ones. */
  private @Nullable NameIndex keyIndex;

  /** Starts a table with no variants. */
  public ShapeTable() {
    this(new EnumMap<>(Kind.class), List.of(), List.of(), List.of());
  }

  private ShapeTable(
      Map<Kind, Integer> byKind, List<int[]> lengths, List<String> keys, List<Integer> ofKeys) {
    this.byKind = byKind;
    this.lengths = lengths;
    this.keys = keys;
    this.ofKeys = ofKeys;
  }

  /** Returns a copy in which a kind of value chooses a variant, if no length or key does. */
  public ShapeTable kind(int variant, String kind) {
    Map<Kind, Integer> more = new EnumMap<>(byKind);
    more.put(Kind.valueOf(kind.toUpperCase(Locale.ROOT)), variant);
    return new ShapeTable(more, lengths, keys, ofKeys);
  }

  /** Returns a copy in which an array with a length in a range chooses a variant. */
  public ShapeTable length(int variant, int min, int max) {
    return new ShapeTable(
        byKind, join(lengths, List.of(new int[] {variant, min, max})), keys, ofKeys);
  }

  /** Returns a copy in which an object with any of these keys chooses a variant. */
  public ShapeTable keys(int variant, String... more) {
    List<Integer> variants = Collections.nCopies(more.length, variant);
    return new ShapeTable(byKind, lengths, join(keys, List.of(more)), join(ofKeys, variants));
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  /** Returns whether a value of a kind is chosen by {@link #chooseArray}. */
  public boolean looksAtLength(Kind kind) {
    return kind == Kind.ARRAY && !lengths.isEmpty();
  }

  /** Returns whether a value of a kind is chosen by {@link #chooseObject}. */
  public boolean looksAtKeys(Kind kind) {
    return kind == Kind.OBJECT && !keys.isEmpty();
  }

  /** Returns the choice of a value by its kind alone. */
  public int choose(Kind kind) {
    return byKind.getOrDefault(kind, NO_MATCH);
  }

  /** Returns the choice of an array with so many items. */
  public int chooseArray(int count) {
    for (int[] length : lengths) {
      if (count >= length[MIN] && count <= length[MAX]) {
        return length[VARIANT];
      }
    }
    return choose(Kind.ARRAY);
  }

  /** Returns the choice of an object that has each key of {@link #keyIndex} so many times. */
  public int chooseObject(int[] counts) {
    int chosen = NO_MATCH;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        if (chosen != NO_MATCH && chosen != ofKeys.get(i)) {
          return NO_MATCH;
        }
        chosen = ofKeys.get(i);
      }
    }
    return chosen != NO_MATCH ? chosen : choose(Kind.OBJECT);
  }

  /** Returns what to report for a value of a kind that chose no variant. */
  public RawViolation violation(Kind found) {
    if (looksAtKeys(found)) {
      return RawViolation.of("no_match.keys", "allowed", List.copyOf(keys), "found", found.label());
    }
    if (looksAtLength(found)) {
      StringJoiner counts = new StringJoiner(", ");
      for (int[] length : lengths) {
        String more = length[MAX] == Integer.MAX_VALUE ? "+" : "-" + length[MAX];
        counts.add(length[MIN] + (length[MIN] == length[MAX] ? "" : more));
      }
      return RawViolation.of(
          "no_match.length", "expected", counts.toString(), "found", found.label());
    }
    StringJoiner kinds = new StringJoiner(", ");
    for (Kind kind : Kind.values()) {
      if (byKind.containsKey(kind) || looksAtLength(kind) || looksAtKeys(kind)) {
        kinds.add(kind.label());
      }
    }
    return RawViolation.of("no_match", "expected", kinds.toString(), "found", found.label());
  }

  /** Returns the keys that choose a variant, or else those that choose any other. */
  public List<String> choosing(int variant, boolean own) {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if ((ofKeys.get(i) == variant) == own) {
        found.add(keys.get(i));
      }
    }
    return found;
  }

  /** Returns all the keys that choose a variant. */
  public NameIndex keyIndex() {
    NameIndex built = keyIndex;
    if (built == null) {
      built = new NameIndex(keys);
      keyIndex = built;
    }
    return built;
  }
}
