package dev.trueshape.processor.check;

import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.Family;
import dev.trueshape.processor.model.Kind;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.processor.model.TagLayer;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rules of a record's keys, its tags' among them. */
final class KeyRules {
  private KeyRules() {}

  static void check(RecordType type, Problems problems) {
    if (type.layers().size() == 1) {
      contentHasItsOwnKey(type, problems);
    }
    if (type.form() == RecordType.Form.OBJECT) {
      keysAreDistinct(type, problems);
      for (Component component : type.components()) {
        type.layerOf(component).ifPresent(layer -> receiverFitsTag(component, layer, problems));
      }
    }
  }

  /** A union answers for its own keys, so this is for a record that is a union by itself. */
  private static void contentHasItsOwnKey(RecordType type, Problems problems) {
    if (type.header().inherited().isEmpty()) {
      TaggedRules.keysAreDistinct(
          List.of(), type.layers().get(0).tagging(), type.header().site(), problems);
    }
  }

  private static void keysAreDistinct(RecordType type, Problems problems) {
    Map<String, String> owners = new HashMap<>();
    type.layers().stream()
        .filter(layer -> type.receiverOf(layer).isEmpty() && !type.hasContent())
        .forEach(layer -> owners.put(layer.key(), "the tag"));
    for (Component component : type.components()) {
      for (String key : component.rest() ? List.<String>of() : component.names().all()) {
        String earlier = owners.putIfAbsent(key, component.name());
        if (earlier != null) {
          problems.add(Catalogue.KEY_CLASH, component.site(), key, earlier);
        }
      }
    }
  }

  private static void receiverFitsTag(Component component, TagLayer layer, Problems problems) {
    flawOf(component, layer)
        .ifPresent(
            flaw -> problems.add(Catalogue.TAG_COMPONENT, component.site(), layer.key(), flaw));
  }

  private static Optional<String> flawOf(Component component, TagLayer layer) {
    Slot slot = component.slot();
    Shape shape = slot.shape();
    Kind kind = layer.tagging().kind();
    boolean fits =
        shape instanceof Shape.Scalar scalar
            ? scalar.row().kind() == kind
                && Set.of(Family.STRING, Family.INTEGER, Family.BOOLEAN).contains(scalar.family())
            : shape instanceof Shape.Enumeration && kind == Kind.STRING;
    if (shape instanceof Shape.Unreadable
        || (shape instanceof Shape.Any && component.defaultText().isEmpty())) {
      return Optional.empty();
    } else if (!fits) {
      return Optional.of("is of type " + shape.type());
    } else if (!component.names().aliases().isEmpty()) {
      return Optional.of("has an alias, under which no tag is looked for");
    } else if (layer.choice().implied() && component.isRequired()) {
      return Optional.of("has no value for when the tag is absent");
    }
    if (!slot.restrictions().stream().allMatch(each -> each.constraint().fits(shape))) {
      return Optional.empty();
    }
    return layer.choice().offered().stream()
        .filter(tag -> DefaultRules.flawOfText(slot, tag.toString()).isPresent())
        .findFirst()
        .map(
            tag ->
                (shape instanceof Shape.Enumeration ? "has no constant for" : "would refuse")
                    + " \""
                    + tag
                    + "\"");
  }
}
