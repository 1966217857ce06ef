package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.Kind;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What chooses each variant of an untagged union: a kind of value, a length, or a key. */
public final class VariantSelectors {
  private final List<DataOutline> outlines;
  private final Map<String, Integer> declarers = new HashMap<>();
  private final Map<Kind, Integer> claimants = new EnumMap<>(Kind.class);

  private VariantSelectors(List<DataOutline> outlines) {
    this.outlines = outlines;
    for (DataOutline outline : outlines) {
      outline.declaredKeys().forEach(key -> declarers.merge(key, 1, Integer::sum));
      outline.kinds().forEach(kind -> claimants.merge(kind, 1, Integer::sum));
    }
  }

  /** Returns a union's selectors, or none if a variant has an error of its own. */
  public static Optional<VariantSelectors> of(UntaggedUnion union, DataOutlines outlines) {
    List<DataOutline> all =
        union.variants().stream().flatMap(each -> outlines.of(each.shape()).stream()).toList();
    return all.size() == union.variants().size()
        ? Optional.of(new VariantSelectors(all))
        : Optional.empty();
  }

  /** Returns how many variants there are. */
  public int size() {
    return outlines.size();
  }

  /** Returns a variant's outline. */
  public DataOutline outline(int variant) {
    return outlines.get(variant);
  }

  /** Returns the kinds of value that choose a variant with no further look. */
  public List<Kind> kinds(int variant) {
    return outline(variant).kinds().stream()
        .filter(kind -> kind != Kind.ARRAY || !isChosenByLength(variant))
        .filter(kind -> kind != Kind.OBJECT || keys(variant).isEmpty())
        .toList();
  }

  /** Returns whether a variant is one of several arrays. */
  public boolean isChosenByLength(int variant) {
    return isContested(variant, Kind.ARRAY);
  }

  /** Returns, for one of several objects, the required keys that no other variant declares. */
  public List<String> keys(int variant) {
    return outline(variant).requiredKeys().stream()
        .filter(key -> isContested(variant, Kind.OBJECT) && declarers.getOrDefault(key, 0) == 1)
        .toList();
  }

  private boolean isContested(int variant, Kind kind) {
    return outline(variant).is(kind) && claimants.getOrDefault(kind, 0) > 1;
  }
}
