package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.declaration.TagChoice;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.declaration.TaggedUnion;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.declaration.Variant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of a tagged union. */
final class TaggedRules {
  private TaggedRules() {}

  static void check(TaggedUnion union, Diagnostics diagnostics) {
    keysAreDistinct(union.layers(), union.tagging(), union.header().site(), diagnostics);
    tagsAreDistinct(union, diagnostics);
    atMostOne(union, TagChoice::implied, "implied", diagnostics);
    atMostOne(union, TagChoice::fallback, "fallback", diagnostics);
  }

  static void keysAreDistinct(
      List<TagLayer> outer, Tagging own, Site site, Diagnostics diagnostics) {
    Set<String> keys =
        outer.stream().map(TagLayer::key).collect(Collectors.toCollection(HashSet::new));
    Stream.concat(Stream.of(own.key()), own.content().stream())
        .filter(key -> !keys.add(key))
        .forEach(key -> diagnostics.add(Catalogue.TAG_KEY_CLASH, site, key));
  }

  private static void tagsAreDistinct(TaggedUnion union, Diagnostics diagnostics) {
    Map<Object, Variant> owners = new HashMap<>();
    for (Variant variant : union.variants()) {
      for (Object tag : variant.choice().tags()) {
        Variant earlier = owners.putIfAbsent(tag, variant);
        if (earlier != null) {
          diagnostics.add(Catalogue.TAG_CLASH, variant.site(), "\"" + tag + "\"", earlier.label());
        }
      }
    }
  }

  private static void atMostOne(
      TaggedUnion union, Predicate<TagChoice> role, String name, Diagnostics diagnostics) {
    List<Variant> claimants =
        union.variants().stream().filter(variant -> role.test(variant.choice())).toList();
    claimants.stream()
        .skip(1)
        .forEach(
            variant ->
                diagnostics.add(
                    Catalogue.SEVERAL_DEFAULT_VARIANTS,
                    variant.site(),
                    claimants.get(0).label(),
                    name));
  }
}
