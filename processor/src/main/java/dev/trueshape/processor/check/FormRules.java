package dev.trueshape.processor.check;

import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.RecordType.Form;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The rules of tuples, brands and rests. */
final class FormRules {
  private FormRules() {}

  static void check(RecordType type, Problems problems) {
    brandHasOneComponent(type, problems);
    tagHasAPlace(type, problems);
    if (type.form() == Form.TUPLE) {
      optionalPositionsComeLast(type, problems);
    }
    restIsOneContainer(type, problems);
  }

  private static void brandHasOneComponent(RecordType type, Problems problems) {
    if (type.form() == Form.BRAND && type.components().size() != 1) {
      problems.add(Catalogue.BRAND_SIZE, type.header().site(), type.components().size());
    }
  }

  private static void tagHasAPlace(RecordType type, Problems problems) {
    if (type.form() != Form.OBJECT && !type.layers().isEmpty() && type.contentKey().isEmpty()) {
      String form = type.form().name().toLowerCase(Locale.ROOT);
      problems.add(Catalogue.TAG_NEEDS_OBJECT, type.header().site(), form);
    }
  }

  private static void optionalPositionsComeLast(RecordType type, Problems problems) {
    List<Component> optional = new ArrayList<>();
    for (Component component : type.components()) {
      if (component.isWrapped()) {
        optional.add(component);
      } else if (!component.rest() && !(component.slot().shape() instanceof Shape.Unreadable)) {
        optional.forEach(gap -> problems.add(Catalogue.TUPLE_GAP, gap.site(), component.name()));
        optional.clear();
      }
    }
  }

  private static void restIsOneContainer(RecordType type, Problems problems) {
    List<Component> rests = type.components().stream().filter(Component::rest).toList();
    for (Component rest : rests) {
      Shape shape = rest.slot().shape();
      if (type.form() == Form.TUPLE) {
        if (shape instanceof Shape.Custom) {
          problems.add(Catalogue.NO_EFFECT, rest.site(), "@Using", "on a tuple's rest as a whole");
        }
      } else if (!rest.equals(rests.get(0))) {
        problems.add(Catalogue.BAD_REST, rest.site(), "already stands on " + rests.get(0).name());
      } else if (shape instanceof Shape.Dictionary map
          && map.key().shape().family() == Family.STRING) {
        if (map.key().trim()) {
          problems.add(Catalogue.NO_EFFECT, rest.site(), "@Trim", "on the keys of a rest");
        }
      } else if (!(shape instanceof Shape.Unreadable)) {
        problems.add(Catalogue.BAD_REST, rest.site(), "stands on " + shape.type());
      }
    }
  }
}
