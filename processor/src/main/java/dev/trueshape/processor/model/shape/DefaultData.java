package dev.trueshape.processor.model.shape;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validators;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The data that the text of a {@code @Default} stands for. */
public final class DefaultData {
  private DefaultData() {}

  /**
   * Returns the text itself for a slot that usually travels as a string, and else the JSON it
   * spells. The Java name of a numbered constant stands for its number.
   */
  public static ValidationResult<Object> parse(Slot slot, String text) {
    Shape shape = unwrap(slot).shape().usual();
    if (shape instanceof EnumShape type && type.numbered() && type.methods().namer().isEmpty()) {
      return json(
          type.constants().stream()
              .filter(each -> each.name().equals(text))
              .map(each -> each.names().main())
              .findFirst()
              .orElse(text));
    } else if (shape instanceof EnumShape || kindIs(shape, Kind.STRING)) {
      return new ValidationResult.Valid<>(text);
    }
    return json(text);
  }

  private static ValidationResult<Object> json(String text) {
    ValidationResult<BigDecimal> number = Validators.decimal().validateJson(text);
    return number.ok() ? number.map(exact -> exact) : Validators.any().validateJson(text);
  }

  /** Returns what {@link #parse} gave for a sound default, as the slot spells it in the data. */
  public static @Nullable Object respell(Slot slot, @Nullable Object data) {
    Shape shape = unwrap(slot).shape();
    if (shape instanceof ScalarSpelling spelling && data != null) {
      return spelling.respell(data);
    } else if (shape instanceof SequenceShape sequence && data instanceof List<?> items) {
      List<@Nullable Object> respelled = new ArrayList<>();
      items.forEach(item -> respelled.add(respell(sequence.item(), item)));
      return respelled;
    } else if (shape instanceof MapShape map && data instanceof Map<?, ?> entries) {
      Map<@Nullable Object, @Nullable Object> respelled = new LinkedHashMap<>();
      entries.forEach(
          (key, value) -> respelled.put(respell(map.key(), key), respell(map.value(), value)));
      return respelled;
    }
    return data;
  }

  /** Returns the slot that a default fills, which for an optional is its content. */
  public static Slot unwrap(Slot slot) {
    return slot.shape() instanceof OptionalShape maybe ? maybe.content() : slot;
  }

  private static boolean kindIs(Shape shape, Kind kind) {
    return shape.leaf().filter(leaf -> leaf.kind() == kind).isPresent();
  }
}
