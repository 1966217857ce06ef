package dev.trueshape.internal.table;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.RawViolation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The variants of an untagged union, and the kind, length, keys or names that choose each. */
public final class ShapeTable {
  /** The choice of a value that is no variant. */
  public static final int NO_MATCH = -1;

  // The places in a range of lengths.
  private static final int VARIANT = 0;
  private static final int MIN = 1;
  private static final int MAX = 2;

  /** The variant of a key that is no variant's own. */
  private static final int SHARED = -1;

  // Only a fresh copy is ever changed, before anything else can see it.
  private final Map<Kind, Integer> byKind = new EnumMap<>(Kind.class);
  private final List<int[]> lengths = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final List<Integer> ofKeys = new ArrayList<>();
  private final Map<Integer, Handle<? extends EnumTable<?>>> names = new LinkedHashMap<>();

  /** For each variant without a key of its own, the indexes of each required key's names. */
  private final Map<Integer, List<BitSet>> needs = new LinkedHashMap<>();

  /** Whether a variant has one set among those, of all its keys, and needs none of them. */
  private boolean deduces;

  /** The tags that have chosen this union. */
  public final List<TagTable> outerTags = new ArrayList<>();

  /** Built on first use, and not for each copy on the way. Racing threads build equal ones. */
  private @Nullable NameIndex keyIndex;

  /** Starts a table with no variants. */
  public ShapeTable() {}

  private ShapeTable copy() {
    ShapeTable copy = new ShapeTable();
    copy.byKind.putAll(byKind);
    copy.lengths.addAll(lengths);
    copy.keys.addAll(keys);
    copy.ofKeys.addAll(ofKeys);
    copy.names.putAll(names);
    copy.needs.putAll(needs);
    copy.deduces = deduces;
    copy.outerTags.addAll(outerTags);
    return copy;
  }

  /** Returns a copy in which a kind of value chooses a variant, if nothing else does. */
  public ShapeTable kind(int variant, String kind) {
    ShapeTable copy = copy();
    copy.byKind.put(Kind.valueOf(kind.toUpperCase(Locale.ROOT)), variant);
    return copy;
  }

  /** Returns a copy in which an array with a length in a range chooses a variant. */
  public ShapeTable length(int variant, int min, int max) {
    ShapeTable copy = copy();
    copy.lengths.add(new int[] {variant, min, max});
    return copy;
  }

  /** Returns a copy in which an object with any of these keys chooses a variant. */
  public ShapeTable keys(int variant, String... more) {
    ShapeTable copy = copy();
    Collections.addAll(copy.keys, more);
    copy.ofKeys.addAll(Collections.nCopies(more.length, variant));
    return copy;
  }

  /** Returns a copy in which a variant without a key of its own needs one of these. */
  public ShapeTable needs(int variant, String... anyOf) {
    ShapeTable copy = copy();
    BitSet indexes = new BitSet();
    for (String key : anyOf) {
      copy = copy.keys.contains(key) ? copy : copy.keys(SHARED, key);
      indexes.set(copy.keys.indexOf(key));
    }
    List<BitSet> all = new ArrayList<>(needs.getOrDefault(variant, List.of()));
    all.add(indexes);
    copy.needs.put(variant, all);
    return copy;
  }

  /** Returns a copy in which an object chooses a variant by having no key but these. */
  public ShapeTable declares(int variant, String... all) {
    ShapeTable copy = needs(variant, all);
    copy.deduces = true;
    return copy;
  }

  /** Returns a copy in which the names of an enum choose a variant. */
  public ShapeTable names(int variant, Handle<? extends EnumTable<?>> table) {
    ShapeTable copy = copy();
    copy.names.put(variant, table);
    return copy;
  }

  /** Returns a copy of a union that a tag has chosen. */
  public ShapeTable within(TagTable tags) {
    ShapeTable copy = copy();
    copy.outerTags.add(tags);
    return copy;
  }

  /** Returns whether a value of a kind is chosen by {@link #chooseName}. */
  public boolean looksAtNames(Kind kind) {
    return kind == Kind.STRING && !names.isEmpty();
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

  /** Returns the choice of a string, or of what stands for one in a tree. */
  public int chooseName(@Nullable Object value) {
    for (Map.Entry<Integer, Handle<? extends EnumTable<?>>> each : names.entrySet()) {
      EnumTable<?> table = each.getValue().target();
      if (value instanceof String name
          ? table.find(name, false) != null
          : table.type.isInstance(value)) {
        return each.getKey();
      }
    }
    return choose(Kind.STRING);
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
    if (deduces) {
      return deduce(counts);
    }
    int chosen = NO_MATCH;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0 && ofKeys.get(i) != SHARED) {
        if (chosen != NO_MATCH && chosen != ofKeys.get(i)) {
          return NO_MATCH;
        }
        chosen = ofKeys.get(i);
      }
    }
    return chosen != NO_MATCH
        ? chosen
        : needs.isEmpty() ? choose(Kind.OBJECT) : chooseByNeeds(counts);
  }

  /**
   * Of several that fit, and with no default, chooses the one whose keys all the others have too.
   */
  private int deduce(int[] counts) {
    int fitting = 0;
    BitSet common = new BitSet();
    common.set(0, counts.length);
    for (List<BitSet> declared : needs.values()) {
      if (declaresAll(declared.get(0), counts)) {
        fitting++;
        common.and(declared.get(0));
      }
    }
    for (Map.Entry<Integer, List<BitSet>> each : needs.entrySet()) {
      boolean settles =
          fitting == 1 || (fitting > 1 && (common.isEmpty() || choose(Kind.OBJECT) == NO_MATCH));
      if (settles && each.getValue().get(0).equals(common)) {
        return each.getKey();
      }
    }
    return choose(Kind.OBJECT);
  }

  private static boolean declaresAll(BitSet declared, int[] counts) {
    for (int key = 0; key < counts.length; key++) {
      if (counts[key] > 0 && !declared.get(key)) {
        return false;
      }
    }
    return true;
  }

  /** Of the variants that have all they need, chooses the only one that uses every key they do. */
  private int chooseByNeeds(int[] counts) {
    int chosen = choose(Kind.OBJECT);
    BitSet usedByAny = new BitSet();
    for (Map.Entry<Integer, List<BitSet>> each : needs.entrySet()) {
      BitSet used = keysUsed(each.getValue(), counts);
      if (used != null) {
        int before = usedByAny.cardinality();
        usedByAny.or(used);
        if (usedByAny.cardinality() > before) {
          chosen = used.equals(usedByAny) ? each.getKey() : NO_MATCH;
        } else if (used.equals(usedByAny)) {
          chosen = chosen == NO_MATCH ? each.getKey() : NO_MATCH;
        }
      }
    }
    return chosen;
  }

  /** Returns the keys by which an object meets some needs, or null if it does not meet them all. */
  private static @Nullable BitSet keysUsed(List<BitSet> needs, int[] counts) {
    BitSet used = new BitSet();
    for (BitSet anyOf : needs) {
      for (int key = anyOf.nextSetBit(0); key >= 0; key = anyOf.nextSetBit(key + 1)) {
        used.set(key, counts[key] > 0);
      }
      if (!used.intersects(anyOf)) {
        return null;
      }
    }
    return used;
  }

  /** Returns what to report for a value of a kind that chose no variant. */
  public RawViolation violation(Kind found) {
    if (looksAtKeys(found)) {
      return RawViolation.of("no_match.keys", "allowed", List.copyOf(keys), "found", found.label());
    }
    if (looksAtNames(found)) {
      List<Object> allowed = new ArrayList<>();
      for (Handle<? extends EnumTable<?>> each : names.values()) {
        allowed.addAll(each.target().allValues());
      }
      return RawViolation.of(
          "no_match.names", "allowed", List.copyOf(allowed), "found", found.label());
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
      if (byKind.containsKey(kind)
          || looksAtLength(kind)
          || looksAtKeys(kind)
          || looksAtNames(kind)) {
        kinds.add(kind.label());
      }
    }
    return RawViolation.of("no_match", "expected", kinds.toString(), "found", found.label());
  }

  /** Returns all the keys that have a say in the choice. */
  public NameIndex keyIndex() {
    NameIndex built = keyIndex;
    if (built == null) {
      built = new NameIndex(keys);
      keyIndex = built;
    }
    return built;
  }
}
