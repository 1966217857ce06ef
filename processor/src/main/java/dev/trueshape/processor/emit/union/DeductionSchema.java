package dev.trueshape.processor.emit.union;

import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.declaration.VariantSelectors;
import dev.trueshape.processor.model.shape.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Adds to the schemas of a deduced union's variants what makes an object choose each. */
final class DeductionSchema {
  private final VariantSelectors selectors;
  private final List<Integer> objects;
  private final Optional<Integer> otherwise;

  private DeductionSchema(VariantSelectors selectors) {
    this.selectors = selectors;
    this.objects =
        IntStream.range(0, selectors.size())
            .filter(variant -> selectors.declared(variant).isPresent())
            .boxed()
            .toList();
    this.otherwise =
        objects.stream()
            .filter(variant -> selectors.kinds(variant).contains(Kind.OBJECT))
            .findFirst();
  }

  static void describe(VariantSelectors selectors, List<SchemaNode> variants) {
    DeductionSchema self = new DeductionSchema(selectors);
    for (int variant : self.objects) {
      if (self.otherwise.equals(Optional.of(variant))) {
        self.objects.stream()
            .filter(other -> other != variant)
            .forEach(
                other ->
                    variants
                        .get(variant)
                        .with("not", self.choosing(other, SchemaNode.ofType("object"))));
      } else {
        self.choosing(variant, variants.get(variant));
      }
    }
  }

  /**
   * An object has no key that only others declare, and for each rival one that this rival lacks.
   */
  private SchemaNode choosing(int variant, SchemaNode schema) {
    Set<String> own = keysOf(variant);
    Set<String> foreign = new TreeSet<>();
    for (int rival : objects) {
      foreign.addAll(without(keysOf(rival), own));
      Set<String> telling = without(own, keysOf(rival));
      if (!telling.isEmpty()) {
        schema.and(SchemaNode.havingAny(telling));
      } else if (rival != variant && !own.isEmpty() && otherwise.isPresent()) {
        schema.with(
            "not",
            Map.of()); // Whatever fits this one fits the rival too, and so goes to the default.
      }
    }
    return foreign.isEmpty() ? schema : schema.with("not", SchemaNode.havingAny(foreign));
  }

  private Set<String> keysOf(int variant) {
    return selectors.declared(variant).orElseThrow();
  }

  private static Set<String> without(Set<String> keys, Set<String> others) {
    Set<String> left = new TreeSet<>(keys);
    left.removeAll(others);
    return left;
  }
}
