package dev.trueshape.processor.emit.code;

import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.Declaration;
import dev.trueshape.processor.model.declaration.Omission;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TaggedUnion;
import dev.trueshape.processor.model.shape.DateSpelling;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.EpochSpelling;
import dev.trueshape.processor.model.shape.JacksonSpelling;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import java.util.Optional;

/**
 * Tells whether a validator's own part of the text of a valid value is sure to be valid too. Where
 * it is not, the runtime reads the text back. The validators that it calls each answer for
 * themselves, and so do trimmed text and the repeats in a set.
 */
public final class Fidelity {
  private Fidelity() {}

  /** The length or the kind of an untagged variant may choose another. */
  public static boolean isAssured(Declaration declaration) {
    return declaration instanceof RecordType record
        ? record.factory().isEmpty()
            && record.components().stream()
                .allMatch(each -> isAssured(each, record.form() == RecordType.Form.TUPLE))
        : declaration instanceof TaggedUnion;
  }

  /**
   * The key of a rest may be taken for a tag, and an empty optional be written as a null that it
   * refuses.
   */
  private static boolean isAssured(Component component, boolean inTuple) {
    boolean mayWriteRefusedNull =
        component.isWrapped()
            && !component.slot().allowsNull()
            && (inTuple || !component.omission().equals(Omission.USUAL));
    return !(component.rest() && component.slot().shape() instanceof MapShape)
        && !mayWriteRefusedNull
        && !mayVanish(component)
        && isAssured(component.slot());
  }

  /** Returns whether a value may be taken for an absent key, and so be read as another. */
  private static boolean mayVanish(Component component) {
    Omission.When omitted = component.omission().when();
    boolean nullIsAbsent =
        component.absence().whenNull()
            || omitted == Omission.When.NULL
            || omitted == Omission.When.ABSENT;
    return component.absence().whenBlank()
        || omitted == Omission.When.EMPTY
        || (nullIsAbsent && component.defaultText().isPresent())
        || (component.flattening().isPresent() && !component.isRequired());
  }

  public static boolean isAssured(Slot slot) {
    return slot.flatten().allMatch(Fidelity::isAssuredItself);
  }

  private static boolean isAssuredItself(Slot slot) {
    Shape shape = slot.shape();
    if (shape instanceof SequenceShape items) {
      boolean refusesRepeats =
          items.container() == SequenceShape.Container.SET
              || slot.constraintUses().stream()
                  .anyMatch(each -> each.constraint().refusesRepeats());
      return !refusesRepeats || keepsIdentity(items.item());
    } else if (shape instanceof MapShape map) {
      return keepsIdentity(map.key());
    } else if (shape instanceof EnumShape type) {
      return type.methods().creator().isEmpty();
    } else if (shape instanceof JacksonSpelling text) {
      return text.pattern().isEmpty() && text.timeZone().isEmpty();
    }
    // These may lose precision, which a constraint or a rule would then see. Not every URL's
    // protocol is known.
    return !(shape instanceof DateSpelling || shape instanceof EpochSpelling)
        && !shape.leaf().equals(Optional.of(LeafType.URL_TEXT));
  }

  /** Returns whether values that differ are sure to be read back as values that differ. */
  private static boolean keepsIdentity(Slot slot) {
    return !slot.trim()
        && (slot.shape() instanceof EnumShape type
            ? type.isKnown()
            : slot.shape() instanceof ScalarShape scalar && scalar.row() != LeafType.DATE);
  }
}
