package dev.trueshape.processor.check;

import dev.trueshape.ValidationResult;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.DefaultData;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.Kind;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.OptionalType;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.UnreadableShape;
import dev.trueshape.spi.TextType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rule of defaults: each is data that its own component would accept. */
final class DefaultRules {
  private static final Optional<String> SOUND = Optional.empty();

  private DefaultRules() {}

  static void check(Component component, Diagnostics diagnostics) {
    component
        .defaultText()
        .ifPresent(
            text -> {
              if (component.keyRequired()) {
                diagnostics.add(
                    Catalogue.NO_EFFECT, component.site(), "@Default", "on a required key");
              } else if (component
                  .slot()
                  .flatten()
                  .noneMatch(slot -> slot.shape() instanceof UnreadableShape)) {
                flawOfText(component.slot(), text)
                    .ifPresent(
                        flaw ->
                            diagnostics.add(Catalogue.BAD_DEFAULT, component.site(), text, flaw));
              }
            });
  }

  /** Returns why the data that some text stands for is not valid in a slot, if it is not. */
  static Optional<String> flawOfText(Slot slot, String text) {
    if (slot.shape() instanceof OptionalShape maybe && maybe.wrapper() == OptionalType.PATCH) {
      return Optional.of("would hide that a Patch is absent");
    }
    ValidationResult<Object> data = DefaultData.parse(slot, text);
    // A collection with items is read from its text, which would need names that the build lacks.
    boolean hasItems =
        !DefaultData.unwrap(slot).shape().parts().isEmpty()
            && !text.matches("\\s*[\\[{]\\s*[]}]\\s*");
    if (hasItems
        && slot.flatten()
            .anyMatch(
                each ->
                    each.shape() instanceof EnumShape type && type.methods().namer().isPresent())) {
      return Optional.of("cannot be checked at build time for " + slot.type());
    }
    return data.ok()
        ? flawOf(slot.usual(), data.orElseThrow())
        : Optional.of("is not JSON for " + slot.type());
  }

  private static Optional<String> flawOf(Slot slot, @Nullable Object data) {
    Shape shape = slot.shape();
    if (shape instanceof OptionalShape maybe) {
      boolean isEmpty = data == null && !maybe.content().has(Constraint.Nulls.FORBIDDEN);
      return isEmpty ? SOUND : flawOf(maybe.content(), data);
    } else if (data == null) {
      return slot.nullable() ? SOUND : Optional.of("is or holds null");
    } else if (shape instanceof ScalarShape scalar) {
      return valueOf(scalar.row(), slot.trim() && data instanceof String text ? text.strip() : data)
          .map(value -> broken(slot, value))
          .orElse(wrongType(slot));
    } else if (shape instanceof EnumShape type) {
      return type.find(data).isPresent() ? broken(slot, data) : wrongType(slot);
    } else if (shape instanceof SequenceShape sequence) {
      return data instanceof List<?> items ? flawOfItems(slot, sequence, items) : wrongType(slot);
    } else if (shape instanceof MapShape map) {
      return data instanceof Map<?, ?> entries
          ? flawOfEntries(slot, map, entries)
          : wrongType(slot);
    }
    return Optional.of("cannot be checked at build time for " + slot.type());
  }

  private static Optional<String> flawOfItems(Slot slot, SequenceShape sequence, List<?> items) {
    Slot item = sequence.item();
    return items.stream()
        .flatMap(each -> flawOf(item, each).stream())
        .findFirst()
        .or(
            () ->
                Optional.of("repeats an item")
                    .filter(
                        flaw ->
                            sequence.container() == SequenceShape.Container.SET
                                && repeats(item, items)))
        .or(() -> broken(slot, items.size()));
  }

  private static Optional<String> flawOfEntries(Slot slot, MapShape map, Map<?, ?> entries) {
    List<Object> keys = new ArrayList<>();
    for (Object key : entries.keySet()) {
      boolean isInteger =
          map.key().shape().outline().is(Kind.NUMBER) && key.toString().matches("0|-?[1-9][0-9]*");
      keys.add(isInteger ? new BigDecimal(key.toString()) : key);
    }
    return Stream.concat(
            keys.stream().flatMap(key -> flawOf(map.key(), key).stream()),
            entries.values().stream().flatMap(value -> flawOf(map.value(), value).stream()))
        .findFirst()
        .or(() -> Optional.of("repeats a key").filter(flaw -> repeats(map.key(), keys)))
        .or(() -> broken(slot, entries.size()));
  }

  /** Compares items as they would be read, since 1 and 1.0, or a name and its alias, are one. */
  private static boolean repeats(Slot slot, List<?> items) {
    Set<Object> seen = new HashSet<>();
    return !items.stream()
        .allMatch(item -> seen.add(item == null ? Optional.empty() : identity(slot, item)));
  }

  private static Object identity(Slot slot, Object data) {
    if (slot.shape() instanceof EnumShape type) {
      return type.find(data);
    }
    Object given = slot.trim() ? ((String) data).strip() : data;
    return slot.shape()
        .leaf()
        .flatMap(leaf -> valueOf(leaf, given))
        .map(value -> value instanceof BigDecimal number ? number.stripTrailingZeros() : value)
        .orElse(data);
  }

  /** Returns what constraints would see of some data, if it is of the type. */
  private static Optional<Object> valueOf(LeafType leaf, Object data) {
    if (data instanceof Number && leaf.kind() == Kind.NUMBER) {
      BigDecimal number = new BigDecimal(data.toString());
      boolean isWhole = number.stripTrailingZeros().scale() <= 0;
      return leaf.range().contains(number) && (isWhole || leaf.family() == TypeFamily.FRACTION)
          ? Optional.of(number)
          : Optional.empty();
    } else if (data instanceof String text && leaf.isText()) {
      return Optional.ofNullable(TextType.of(leaf.javaClass()).parse(text));
    }
    boolean isChar = leaf == LeafType.CHAR && data instanceof String text && text.length() == 1;
    return isChar || leaf.javaClass().isInstance(data) ? Optional.of(data) : Optional.empty();
  }

  private static Optional<String> broken(Slot slot, Object value) {
    return slot.constraintUses().stream()
        .filter(each -> !each.constraint().allows(value))
        .findFirst()
        .map(each -> "does not always satisfy " + each.name());
  }

  private static Optional<String> wrongType(Slot slot) {
    return Optional.of("is or holds something that is no " + slot.type());
  }
}
