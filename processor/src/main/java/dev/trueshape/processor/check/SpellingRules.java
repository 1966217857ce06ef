package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import java.util.Set;

/** The rules of spellings that depend on what another type travels as. */
final class SpellingRules {
  private SpellingRules() {}

  static void check(Component component, DataOutlines outlines, Diagnostics diagnostics) {
    for (Shape shape : component.slot().flatten().map(Slot::shape).toList()) {
      if (shape instanceof SequenceShape sequence && sequence.oneOrMany()) {
        outlines
            .of(sequence.item().shape())
            .filter(item -> item.kinds().equals(Set.of(Kind.ARRAY)))
            .ifPresent(
                item ->
                    diagnostics.add(
                        Catalogue.NO_EFFECT,
                        component.site(),
                        "@As(ONE_OR_MANY)",
                        "where one item is an array too"));
      } else if (shape instanceof MapShape map && map.isNamedByValidator()) {
        outlines
            .of(map.key().shape())
            .filter(key -> !key.kinds().isEmpty() && (!key.is(Kind.STRING) || key.is(Kind.ARRAY)))
            .ifPresent(
                key ->
                    diagnostics.add(
                        Catalogue.BAD_MAP_KEY,
                        component.site(),
                        "this spelling of " + map.key().type()));
      }
    }
  }
}
