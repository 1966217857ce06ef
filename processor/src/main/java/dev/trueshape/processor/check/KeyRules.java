package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.shape.AnyShape;
import dev.trueshape.processor.model.shape.DeclaredKeys;
import dev.trueshape.processor.model.shape.DynamicShape;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rules of a record's keys, its tags' among them. */
final class KeyRules {
  private KeyRules() {}

  static void check(RecordType type, DataOutlines outlines, Diagnostics diagnostics) {
    if (type.layers().size() == 1) {
      contentHasItsOwnKey(type, diagnostics);
    }
    if (type.form() == RecordType.Form.OBJECT) {
      keysAreDistinct(type, outlines, diagnostics);
      for (Component component : type.components()) {
        type.layerOf(component).ifPresent(layer -> receiverFitsTag(component, layer, diagnostics));
      }
    }
  }

  /** A union answers for its own keys, so this is for a record that is a union by itself. */
  private static void contentHasItsOwnKey(RecordType type, Diagnostics diagnostics) {
    if (type.header().inherited().isEmpty()) {
      TaggedRules.keysAreDistinct(
          List.of(), type.layers().get(0).tagging(), type.header().site(), diagnostics);
    }
  }

  private static void keysAreDistinct(
      RecordType type, DataOutlines outlines, Diagnostics diagnostics) {
    Map<String, String> owners = new HashMap<>();
    type.layers().stream()
        .filter(layer -> type.receiverOf(layer).isEmpty() && !type.hasContent())
        .forEach(layer -> owners.put(layer.key(), "the tag"));
    for (Component component : type.components()) {
      for (String key : outlines.keysOf(component).orElse(DeclaredKeys.NONE).all()) {
        String earlier = owners.putIfAbsent(key, component.name());
        if (earlier != null) {
          diagnostics.add(Catalogue.KEY_CLASH, component.site(), key, earlier);
        } else if (type.ignoredKeys().containsKey(key)
            && !component.access().equals(Access.HIDDEN)) {
          diagnostics.add(
              Catalogue.CANNOT_HIDE,
              component.site(),
              "ignoring \"" + key + "\"",
              "a flattened part declares that key");
        }
      }
    }
  }

  private static void receiverFitsTag(
      Component component, TagLayer layer, Diagnostics diagnostics) {
    flawOf(component, layer)
        .ifPresent(
            flaw -> diagnostics.add(Catalogue.TAG_COMPONENT, component.site(), layer.key(), flaw));
  }

  private static Optional<String> flawOf(Component component, TagLayer layer) {
    Slot slot = component.slot();
    Shape shape = slot.shape();
    Kind kind = layer.tagging().kind();
    boolean fits =
        shape instanceof ScalarShape scalar
            ? scalar.row().kind() == kind
                && Set.of(TypeFamily.STRING, TypeFamily.INTEGER, TypeFamily.BOOLEAN)
                    .contains(scalar.family())
            : shape instanceof EnumShape type && type.kind() == kind;
    if (shape instanceof UnreadableShape
        || ((shape instanceof AnyShape || shape instanceof DynamicShape)
            && component.defaultText().isEmpty())) {
      return Optional.empty();
    } else if (!fits) {
      return Optional.of("is of type " + shape.type());
    } else if (!component.names().aliases().isEmpty()) {
      return Optional.of("has an alias, under which no tag is looked for");
    } else if (layer.choice().implied() && component.isRequired()) {
      return Optional.of("has no value for when the tag is absent");
    }
    if ((shape instanceof EnumShape type && !type.isKnown())
        || !slot.constraintUses().stream().allMatch(each -> each.constraint().fits(shape))) {
      return Optional.empty();
    }
    return layer.choice().offered().stream()
        .filter(tag -> DefaultRules.flawOfText(slot, tag.toString()).isPresent())
        .findFirst()
        .map(
            tag ->
                (shape instanceof EnumShape ? "has no constant for" : "would refuse")
                    + " \""
                    + tag
                    + "\"");
  }
}
