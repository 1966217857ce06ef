package dev.trueshape.spring.internal.jakarta;

import dev.trueshape.Patch;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/**
 * Shows Jakarta Validation the value of a {@link Patch}, without which it throws on a constraint
 * there. It is found as a service, so a validator that Spring did not make has it too.
 */
public final class PatchExtractor implements ValueExtractor<Patch<@ExtractedValue ?>> {
  @Override
  public void extractValues(Patch<?> patch, ValueReceiver receiver) {
    if (patch.isPresent()) {
      receiver.value(null, patch.get());
    }
  }
}
