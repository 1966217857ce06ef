package dev.trueshape.processor.model.shape;

import dev.trueshape.ValidationResult;
import dev.trueshape.Validators;
import java.math.BigDecimal;

/** The data that the text of a {@code @Default} stands for. */
public final class DefaultData {
  private DefaultData() {}

  /** Returns the text itself for a slot that travels as a string, and else the JSON it spells. */
  public static ValidationResult<Object> parse(Slot slot, String text) {
    Shape shape = unwrap(slot).shape();
    if (shape instanceof EnumShape || kindIs(shape, Kind.STRING)) {
      return new ValidationResult.Valid<>(text);
    }
    ValidationResult<BigDecimal> number = Validators.decimal().validateJson(text);
    return number.ok() ? number.map(exact -> exact) : Validators.any().validateJson(text);
  }

  /** Returns the slot that a default fills, which for an optional is its content. */
  public static Slot unwrap(Slot slot) {
    return slot.shape() instanceof OptionalShape maybe ? maybe.content() : slot;
  }

  private static boolean kindIs(Shape shape, Kind kind) {
    return shape.leaf().filter(leaf -> leaf.kind() == kind).isPresent();
  }
}
