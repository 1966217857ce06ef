package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.Omission;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.RecordType.Form;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.processor.model.shape.UsingSpelling;
import dev.trueshape.processor.model.shape.WholeValueConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The rules of tuples, brands and rests. */
final class FormRules {
  private FormRules() {}

  static void check(RecordType type, Diagnostics diagnostics) {
    brandHasOneComponent(type, diagnostics);
    tagHasAPlace(type, diagnostics);
    if (type.form() == Form.TUPLE) {
      optionalPositionsComeLast(type, diagnostics);
    }
    restIsOneContainer(type, diagnostics);
  }

  private static void brandHasOneComponent(RecordType type, Diagnostics diagnostics) {
    if (type.form() == Form.BRAND && type.components().size() != 1) {
      diagnostics.add(Catalogue.BRAND_SIZE, type.header().site(), type.components().size());
    }
  }

  private static void tagHasAPlace(RecordType type, Diagnostics diagnostics) {
    if (type.form() != Form.OBJECT
        && type.tagging().filter(tagging -> !tagging.carriesAnyForm()).isPresent()) {
      String form = type.form().name().toLowerCase(Locale.ROOT);
      diagnostics.add(Catalogue.TAG_NEEDS_OBJECT, type.header().site(), form);
    }
  }

  private static void optionalPositionsComeLast(RecordType type, Diagnostics diagnostics) {
    List<Component> optional = new ArrayList<>();
    for (Component component : type.components()) {
      if (component.isWrapped() && component.omission().equals(Omission.USUAL)) {
        optional.add(component);
      } else if (!component.rest() && !(component.slot().shape() instanceof UnreadableShape)) {
        optional.forEach(gap -> diagnostics.add(Catalogue.TUPLE_GAP, gap.site(), component.name()));
        optional.clear();
      }
    }
  }

  private static void restIsOneContainer(RecordType type, Diagnostics diagnostics) {
    List<Component> rests = type.components().stream().filter(Component::rest).toList();
    for (Component rest : rests) {
      Shape shape = rest.slot().shape();
      Stream.concat(
              Stream.of(rest.slot()),
              shape instanceof MapShape map ? Stream.of(map.key()) : Stream.empty())
          .flatMap(slot -> slot.constraintUses().stream())
          .filter(each -> each.constraint() instanceof WholeValueConstraint)
          .forEach(
              each ->
                  diagnostics.add(
                      Catalogue.UNENFORCEABLE,
                      each.site(),
                      each.name(),
                      "it stands on a rest, or on its keys"));
      if (type.form() == Form.TUPLE) {
        if (shape instanceof UsingSpelling
            || (shape instanceof SequenceShape items && items.oneOrMany())) {
          diagnostics.add(
              Catalogue.NO_EFFECT,
              rest.site(),
              shape instanceof UsingSpelling ? "@Using" : "@As",
              "on a tuple's rest as a whole");
        }
      } else if (!rest.equals(rests.get(0))) {
        diagnostics.add(
            Catalogue.BAD_REST, rest.site(), "already stands on " + rests.get(0).name());
      } else if (shape instanceof MapShape map
          && !map.isNamedByValidator()
          && map.key().shape().family() == TypeFamily.STRING) {
        if (map.key().trim()) {
          diagnostics.add(Catalogue.NO_EFFECT, rest.site(), "@Trim", "on the keys of a rest");
        }
      } else if (!(shape instanceof UnreadableShape)) {
        diagnostics.add(Catalogue.BAD_REST, rest.site(), "stands on " + shape.type());
      }
    }
  }
}
