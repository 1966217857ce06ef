package dev.trueshape.processor.check;

import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.Flattening;
import dev.trueshape.processor.model.declaration.RecordType;
import java.util.Optional;

/** The rules of flattened components, but for their keys, which {@link KeyRules} keeps apart. */
final class FlattenRules {
  private FlattenRules() {}

  static void check(RecordType type, DataOutlines outlines, Diagnostics diagnostics) {
    Optional<Component> rest = type.components().stream().filter(Component::rest).findFirst();
    for (Component component : type.parts()) {
      Flattening flattening = component.flattening().orElseThrow();
      if (!type.hasContent() && outlines.sharesObjectWith(flattening.part(), type)) {
        report(component, "puts the record into itself", diagnostics);
      } else if (flattening.takesRest() && rest.isPresent()) {
        report(
            component,
            "brings in a second @Rest, beside that of " + rest.get().name(),
            diagnostics);
      } else if (component.access().read()
          && !component.isRequired()
          && hasNoKeys(flattening, outlines)) {
        report(
            component,
            "stands on an optional part that has no key to show it is there",
            diagnostics);
      }
      rest = rest.or(() -> Optional.of(component).filter(part -> flattening.takesRest()));
    }
  }

  private static boolean hasNoKeys(Flattening flattening, DataOutlines outlines) {
    return outlines.of(flattening.part()).filter(part -> part.keys().all().isEmpty()).isPresent();
  }

  private static void report(Component component, String flaw, Diagnostics diagnostics) {
    diagnostics.add(Catalogue.BAD_FLATTEN, component.site(), flaw);
  }
}
