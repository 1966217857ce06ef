package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.UntaggedUnion;
import dev.trueshape.processor.model.declaration.Variant;
import dev.trueshape.processor.model.declaration.VariantSelectors;
import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.Kind;
import java.util.List;
import java.util.Optional;

/** The rule of an untagged union: no data may fit two variants' selectors. */
final class UntaggedRules {
  private UntaggedRules() {}

  static void check(UntaggedUnion union, VariantSelectors selectors, Diagnostics diagnostics) {
    List<Variant> variants = union.variants();
    for (int later = 0; later < variants.size(); later++) {
      Site site = variants.get(later).site();
      if (selectors.outline(later).kinds().isEmpty()) {
        diagnostics.add(Catalogue.UNKNOWN_SHAPE, site);
      }
      for (int earlier = 0; earlier < later; earlier++) {
        Optional<String> likeness = likeness(selectors, earlier, later);
        if (likeness.isPresent()) {
          diagnostics.add(
              Catalogue.INDISTINCT_VARIANTS, site, variants.get(earlier).label(), likeness.get());
          break;
        }
      }
    }
  }

  private static Optional<String> likeness(VariantSelectors selectors, int first, int second) {
    Optional<Kind> kind =
        selectors.kinds(first).stream().filter(selectors.kinds(second)::contains).findFirst();
    if (kind.isPresent()) {
      return kind.map(UntaggedRules::sameKind);
    } else if (lengthsOverlap(selectors.outline(first), selectors.outline(second))) {
      return Optional.of("both may be an array of the same length");
    } else if (selectors.declared(first).isPresent()
        && selectors.declared(first).equals(selectors.declared(second))) {
      return Optional.of("they have the same keys");
    } else if (!selectors.needs(first).isEmpty()
        && selectors.includes(first, second)
        && selectors.includes(second, first)) {
      return Optional.of(sameKind(Kind.OBJECT));
    }
    return namesOf(selectors, first).stream()
        .filter(namesOf(selectors, second)::contains)
        .findFirst()
        .map(name -> "both may be the name \"" + name + "\"");
  }

  private static List<String> namesOf(VariantSelectors selectors, int variant) {
    return selectors.names(variant).map(EnumShape::names).orElse(List.of());
  }

  private static String sameKind(Kind kind) {
    return kind == Kind.OBJECT
        ? "they require the same keys, and neither has a required key that no other variant declares"
        : "both may be a " + kind.label();
  }

  private static boolean lengthsOverlap(DataOutline first, DataOutline second) {
    return first.is(Kind.ARRAY)
        && second.is(Kind.ARRAY)
        && first.minItems() <= second.maxItems()
        && second.minItems() <= first.maxItems();
  }
}
