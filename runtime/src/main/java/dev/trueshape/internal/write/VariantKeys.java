package dev.trueshape.internal.write;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;

/** Follows a value as it is written, which must choose its own untagged variant. */
final class VariantKeys {
  private final ShapeTable union;
  private final int variant;
  private final int[] counts;

  VariantKeys(ShapeTable union, int variant) {
    this.union = union;
    this.variant = variant;
    this.counts = new int[union.keyIndex().size()];
  }

  void see(String key) {
    int index = union.keyIndex().indexOf(key);
    if (index != NameIndex.ABSENT) {
      counts[index]++;
    }
  }

  /** A rest or a map may hold a key that chooses another variant, and its own may be hidden. */
  void requireChosen() {
    if (union.chooseObject(counts) != variant) {
      throw FatalViolation.atRoot(union.violation(Kind.OBJECT));
    }
  }

  /** The text of one variant may be a name that chooses another. */
  void requireChosen(String text) {
    if (union.looksAtNames(Kind.STRING) && union.chooseName(text) != variant) {
      throw FatalViolation.atRoot(RawViolation.of("no_match.name", "found", "string"));
    }
  }
}
