package dev.trueshape.internal.write;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.util.List;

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
      List<String> own = union.choosing(variant, true);
      List<String> foreign = union.choosing(variant, false);
      throw hasAny(foreign)
          ? noMatch(foreign)
          : own.isEmpty() ? FatalViolation.atRoot(union.violation(Kind.OBJECT)) : noMatch(own);
    }
  }

  private boolean hasAny(List<String> keys) {
    for (String key : keys) {
      if (counts[union.keyIndex().indexOf(key)] > 0) {
        return true;
      }
    }
    return false;
  }

  /** The text of one variant may be a name that chooses another. */
  void requireChosen(String text) {
    if (union.looksAtNames(Kind.STRING) && union.chooseName(text) != variant) {
      throw FatalViolation.atRoot(RawViolation.of("no_match.name", "found", "string"));
    }
  }

  private static FatalViolation noMatch(List<String> keys) {
    return FatalViolation.atRoot(
        RawViolation.of("no_match.keys", "allowed", keys, "found", "object"));
  }
}
