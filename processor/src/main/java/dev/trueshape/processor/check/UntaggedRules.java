package dev.trueshape.processor.check;

import dev.trueshape.processor.model.Kind;
import dev.trueshape.processor.model.Outline;
import dev.trueshape.processor.model.Selectors;
import dev.trueshape.processor.model.Union;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rule of an untagged union: no data may fit two variants' selectors. */
final class UntaggedRules {
  private UntaggedRules() {}

  static void check(Union.Untagged union, Selectors selectors, Problems problems) {
    List<Union.Variant> variants = union.variants();
    List<List<Kind>> kinds =
        IntStream.range(0, variants.size()).mapToObj(selectors::kinds).toList();
    for (int later = 0; later < variants.size(); later++) {
      Site site = variants.get(later).site();
      if (selectors.outline(later).kinds().isEmpty()) {
        problems.add(Catalogue.UNKNOWN_SHAPE, site);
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
          problems.add(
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

  private static boolean lengthsOverlap(Outline first, Outline second) {
    return first.is(Kind.ARRAY)
        && second.is(Kind.ARRAY)
        && first.minItems() <= second.maxItems()
        && second.minItems() <= first.maxItems();
  }
}
