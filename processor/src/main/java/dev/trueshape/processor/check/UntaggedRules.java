package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.UntaggedUnion;
import dev.trueshape.processor.model.declaration.Variant;
import dev.trueshape.processor.model.declaration.VariantSelectors;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rule of an untagged union: no data may fit two variants' selectors. */
final class UntaggedRules {
  private UntaggedRules() {}

  static void check(UntaggedUnion union, VariantSelectors selectors, Diagnostics diagnostics) {
    List<Variant> variants = union.variants();
    List<List<Kind>> kinds =
        IntStream.range(0, variants.size()).mapToObj(selectors::kinds).toList();
    for (int later = 0; later < variants.size(); later++) {
      Site site = variants.get(later).site();
      if (selectors.outline(later).kinds().isEmpty()) {
        diagnostics.add(Catalogue.UNKNOWN_SHAPE, site);
      }
      for (int earlier = 0; earlier < later; earlier++) {
        Optional<String> likeness =
            kinds.get(earlier).stream()
                .filter(kinds.get(later)::contains)
                .findFirst()
                .map(UntaggedRules::sameKind);
        if (likeness.isEmpty()
            && lengthsOverlap(selectors.outline(earlier), selectors.outline(later))) {
          likeness = Optional.of("both may be an array of the same length");
        }
        if (likeness.isPresent()) {
          diagnostics.add(
              Catalogue.INDISTINCT_VARIANTS, site, variants.get(earlier).label(), likeness.get());
          break;
        }
      }
    }
  }

  private static String sameKind(Kind kind) {
    return kind == Kind.OBJECT
        ? "neither has a required key that no other variant declares"
        : "both may be a " + kind.label();
  }

  private static boolean lengthsOverlap(DataOutline first, DataOutline second) {
    return first.is(Kind.ARRAY)
        && second.is(Kind.ARRAY)
        && first.minItems() <= second.maxItems()
        && second.minItems() <= first.maxItems();
  }
}
