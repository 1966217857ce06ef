package dev.trueshape.internal.write;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows the values of untagged unions as they are written, each of which must choose its own
 * variant. A <em>level</em> is how many containers and flattened parts are open.
 */
final class VariantWatch {
  private static final class Value {
    final ShapeTable union;
    final int variant;
    final int level;
    final int[] counts;

    Value(ShapeTable union, int variant, int level) {
      this.union = union;
      this.variant = variant;
      this.level = level;
      this.counts = new int[union.keyIndex().size()];
    }
  }

  /** The values that have not ended, from the outermost. */
  private final List<Value> open = new ArrayList<>();

  /** Starts on a value that has a level if it is a container. */
  void start(ShapeTable union, int variant, int level) {
    open.add(new Value(union, variant, level));
  }

  /** Notes a key of the objects from a level on. */
  void see(String key, int level) {
    for (Value value : from(level)) {
      int index = value.union.keyIndex().indexOf(key);
      if (index != NameIndex.ABSENT) {
        value.counts[index]++;
      }
    }
  }

  /** A rest or a map may hold a key that chooses another variant, and its own may be hidden. */
  void requireKeysToChoose(int level) {
    for (Value value : from(level)) {
      if (value.union.chooseObject(value.counts) != value.variant) {
        throw FatalViolation.atRoot(value.union.violation(Kind.OBJECT));
      }
    }
  }

  /** The text of one variant may be a name that chooses another. */
  void requireTextToChoose(String text, int level) {
    for (Value value : from(level)) {
      if (value.union.looksAtNames(Kind.STRING) && value.union.chooseName(text) != value.variant) {
        throw FatalViolation.atRoot(RawViolation.of("no_match.name", "found", "string"));
      }
    }
  }

  /** Ends the values of a level, and returns whether any is left. */
  boolean end(int level) {
    from(level).clear();
    return !open.isEmpty();
  }

  private List<Value> from(int level) {
    int first = open.size();
    while (first > 0 && open.get(first - 1).level >= level) {
      first--;
    }
    return open.subList(first, open.size());
  }
}
