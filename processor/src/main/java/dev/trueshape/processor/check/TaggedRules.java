package dev.trueshape.processor.check;

import dev.trueshape.processor.model.Choice;
import dev.trueshape.processor.model.TagLayer;
import dev.trueshape.processor.model.Tagging;
import dev.trueshape.processor.model.Union;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import dev.trueshape.processor.problem.Site;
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

  static void check(Union.Tagged union, Problems problems) {
    keysAreDistinct(union.layers(), union.tagging(), union.header().site(), problems);
    tagsAreDistinct(union, problems);
    atMostOne(union, Choice::implied, "implied", problems);
    atMostOne(union, Choice::fallback, "fallback", problems);
  }

  static void keysAreDistinct(List<TagLayer> outer, Tagging own, Site site, Problems problems) {
    Set<String> keys =
        outer.stream().map(TagLayer::key).collect(Collectors.toCollection(HashSet::new));
    Stream.concat(Stream.of(own.key()), own.content().stream())
        .filter(key -> !keys.add(key))
        .forEach(key -> problems.add(Catalogue.TAG_KEY_CLASH, site, key));
  }

  private static void tagsAreDistinct(Union.Tagged union, Problems problems) {
    Map<Object, Union.Variant> owners = new HashMap<>();
    for (Union.Variant variant : union.variants()) {
      for (Object tag : variant.choice().tags()) {
        Union.Variant earlier = owners.putIfAbsent(tag, variant);
        if (earlier != null) {
          problems.add(Catalogue.TAG_CLASH, variant.site(), "\"" + tag + "\"", earlier.label());
        }
      }
    }
  }

  private static void atMostOne(
      Union.Tagged union, Predicate<Choice> role, String name, Problems problems) {
    List<Union.Variant> claimants =
        union.variants().stream().filter(variant -> role.test(variant.choice())).toList();
    claimants.stream()
        .skip(1)
        .forEach(
            variant ->
                problems.add(
                    Catalogue.SEVERAL_DEFAULT_VARIANTS,
                    variant.site(),
                    claimants.get(0).label(),
                    name));
  }
}
