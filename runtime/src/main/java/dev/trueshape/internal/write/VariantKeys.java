package dev.trueshape.internal.write;

import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.util.List;

/** Follows the keys of an object as it is written, which must choose its own untagged variant. */
final class VariantKeys {
  private final List<String> own;
  private final List<String> foreign;
  private boolean chosen;

  VariantKeys(ShapeTable union, int variant) {
    this.own = union.choosing(variant, true);
    this.foreign = union.choosing(variant, false);
    this.chosen = own.isEmpty();
  }

  /** A rest or a map may hold a key that chooses another variant. */
  void see(String key) {
    if (foreign.contains(key)) {
      throw noMatch(foreign);
    }
    chosen = chosen || own.contains(key);
  }

  /** The keys that choose a variant may all be hidden from writing. */
  void requireChosen() {
    if (!chosen) {
      throw noMatch(own);
    }
  }

  private static FatalViolation noMatch(List<String> keys) {
    return FatalViolation.atRoot(
        RawViolation.of("no_match.keys", "allowed", keys, "found", "object"));
  }
}
