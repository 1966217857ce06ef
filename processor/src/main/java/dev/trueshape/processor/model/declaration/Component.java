package dev.trueshape.processor.model.declaration;

import dev.trueshape.processor.diagnostic.Site;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.FormlessShape;
import dev.trueshape.processor.model.shape.KeyTrait;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.Slot;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * A record component, or a property that is derived from those.
 *
 * @param name its Java name
 * @param keyRequired whether its key must be there, whatever its type allows
 * @param rest whether it takes an object's other keys, or a tuple's other items
 * @param flattening what is known of it, if its own keys stand in its record's object
 * @param defaultText its value when absent, as {@code @Default} spells that
 */
public record Component(
    String name,
    DataNames names,
    Access access,
    Slot slot,
    boolean keyRequired,
    boolean rest,
    Optional<Flattening> flattening,
    Absence absence,
    Optional<String> defaultText,
    Binding binding,
    Omission omission,
    String doc,
    Site site) {

  /** Returns whether data without this component's key is wrong. */
  public boolean isRequired() {
    return access.read()
        && !isDerived()
        && (keyRequired || !(rest || defaultText.isPresent() || slot.nullable() || isWrapped()));
  }

  /**
   * Returns whether a method derives this from the other components, so that it is only written.
   */
  public boolean isDerived() {
    return binding.parameter().isEmpty();
  }

  /** Returns whether another method than its accessor gives what is written. */
  public boolean hasOtherGetter() {
    return !isDerived() && !binding.getter().equals(name);
  }

  /** Returns whether a tuple may end before this position. */
  public boolean mayBeLeftOff() {
    boolean asJacksons =
        omission.when() != Omission.When.USUAL
            && slot.nullable()
            && slot.wholeValueConstraints().isEmpty();
    return rest || isWrapped() || asJacksons;
  }

  /** Returns whether, in an object, this stands under a key of its own. */
  public boolean hasKey() {
    return !rest && flattening.isEmpty();
  }

  /** Returns what another type must know of this one's key. */
  public Set<KeyTrait> traits() {
    Set<KeyTrait> traits = EnumSet.noneOf(KeyTrait.class);
    if (!access.read()) {
      traits.add(KeyTrait.UNREAD);
    }
    if (absence.whenNull()) {
      traits.add(KeyTrait.NULL_IS_ABSENT);
    }
    if (absence.whenBlank()) {
      traits.add(KeyTrait.BLANK_IS_ABSENT);
    }
    return traits;
  }

  /** Returns whether this is an optional or a patch that may be empty. */
  public boolean isWrapped() {
    return slot.shape() instanceof OptionalShape maybe && !maybe.needsContent();
  }

  /** Returns whether its type has a form in data. Only a hidden component can do without. */
  public boolean hasForm() {
    return slot.flatten().noneMatch(each -> each.shape() instanceof FormlessShape);
  }

  /** Returns whether it may hold a null that its declaration does not allow, as it is not read. */
  public boolean isNullWhenUnread() {
    return !access.read()
        && !rest
        && !slot.nullable()
        && !slot.type().isPrimitive()
        && !(slot.shape() instanceof OptionalShape);
  }

  /** Returns its slot, widened to what it holds when it is not read. */
  public Slot widenedSlot() {
    if (!access.read() && defaultText.isEmpty() && slot.shape() instanceof OptionalShape maybe) {
      return Slot.of(new OptionalShape(maybe.type(), maybe.wrapper(), maybe.content(), true));
    }
    return isNullWhenUnread()
        ? new Slot(slot.shape(), true, slot.trim(), slot.constraintUses())
        : slot;
  }

  /** Returns a copy with a default. */
  public Component withDefault(String text) {
    return new Component(
        name,
        names,
        access,
        slot,
        keyRequired,
        rest,
        flattening,
        absence,
        Optional.of(text),
        binding,
        omission,
        doc,
        site);
  }

  /** Returns a copy in which some values leave the key absent, with the slot that this leaves. */
  public Component withAbsence(Absence values, Slot narrowed) {
    return new Component(
        name,
        names,
        access,
        narrowed,
        keyRequired,
        rest,
        flattening,
        values,
        defaultText,
        binding,
        omission,
        doc,
        site);
  }
}
