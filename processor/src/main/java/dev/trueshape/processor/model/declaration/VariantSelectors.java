package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.model.shape.DataOutline;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.Kind;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What chooses each variant of an untagged union: a kind of value, a name, a length, or keys. */
public final class VariantSelectors {
  private final List<Variant> variants;
  private final List<DataOutline> outlines;
  private final boolean deduced;
  private final Map<String, Integer> declarers = new HashMap<>();
  private final Map<Kind, Integer> claimants = new EnumMap<>(Kind.class);

  /** For each variant, the required keys that no other declares. */
  private final List<List<String>> ownKeys;

  /** How many objects have no key of their own. One alone simply takes what the others do not. */
  private final long withoutOwnKey;

  private VariantSelectors(UntaggedUnion union, List<DataOutline> outlines) {
    this.variants = union.variants();
    this.deduced = union.deduced();
    this.outlines = outlines;
    for (DataOutline outline : outlines) {
      outline.keys().all().forEach(key -> declarers.merge(key, 1, Integer::sum));
      outline.kinds().forEach(kind -> claimants.merge(kind, 1, Integer::sum));
    }
    this.ownKeys = IntStream.range(0, outlines.size()).mapToObj(this::findOwnKeys).toList();
    this.withoutOwnKey = IntStream.range(0, outlines.size()).filter(this::lacksOwnKey).count();
  }

  /** Returns a union's selectors, or none if a variant has an error of its own. */
  public static Optional<VariantSelectors> of(UntaggedUnion union, DataOutlines outlines) {
    List<DataOutline> all =
        union.variants().stream().flatMap(each -> outlines.of(each.shape()).stream()).toList();
    return all.size() == union.variants().size()
        ? Optional.of(new VariantSelectors(union, all))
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

  /** Returns the kinds of value that choose a variant when nothing more telling chooses another. */
  public List<Kind> kinds(int variant) {
    return outline(variant).kinds().stream()
        .filter(kind -> kind != Kind.STRING || names(variant).isEmpty())
        .filter(kind -> kind != Kind.ARRAY || !isChosenByLength(variant))
        .filter(kind -> kind != Kind.OBJECT || takesOtherObjects(variant))
        .toList();
  }

  private boolean takesOtherObjects(int variant) {
    return declared(variant).isPresent()
        ? variants.get(variant).choice().fallback()
        : keys(variant).isEmpty() && needs(variant).isEmpty();
  }

  /** Returns, for one of several objects in a deduced union, all the keys that it declares. */
  public Optional<Set<String>> declared(int variant) {
    return Optional.of(outline(variant).keys().all())
        .filter(keys -> deduced && isContested(variant, Kind.OBJECT));
  }

  /** Returns whether an object chooses by {@link #declared} keys. */
  public boolean isDeduced() {
    return deduced;
  }

  /** Returns, for one of several strings, the enum whose names choose it. */
  public Optional<EnumShape> names(int variant) {
    return variants.get(variant).wrappedEnum().filter(type -> isContested(variant, Kind.STRING));
  }

  /** Returns whether a variant is one of several arrays. */
  public boolean isChosenByLength(int variant) {
    return isContested(variant, Kind.ARRAY);
  }

  /** Returns, for one of several objects, the required keys that no other variant declares. */
  public List<String> keys(int variant) {
    return ownKeys.get(variant);
  }

  private List<String> findOwnKeys(int variant) {
    return outline(variant).keys().required().stream()
        .filter(
            key ->
                !deduced
                    && isContested(variant, Kind.OBJECT)
                    && declarers.getOrDefault(key, 0) == 1)
        .toList();
  }

  /** Returns, for one of several objects without such a key, the names of each required key. */
  public List<List<String>> needs(int variant) {
    return !deduced && withoutOwnKey > 1 && lacksOwnKey(variant)
        ? outline(variant).keys().requiredNames()
        : List.of();
  }

  /** Returns whether one variant needs every key that another does. */
  public boolean includes(int variant, int other) {
    return needs(other).stream()
        .allMatch(
            theirs -> needs(variant).stream().anyMatch(own -> !Collections.disjoint(own, theirs)));
  }

  private boolean lacksOwnKey(int variant) {
    return outline(variant).is(Kind.OBJECT) && keys(variant).isEmpty();
  }

  private boolean isContested(int variant, Kind kind) {
    return outline(variant).is(kind) && claimants.getOrDefault(kind, 0) > 1;
  }
}
