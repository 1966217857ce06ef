package dev.trueshape.processor.check;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.diagnostic.Catalogue;
import dev.trueshape.processor.diagnostic.Diagnostics;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.Declaration;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TaggedUnion;
import dev.trueshape.processor.model.declaration.TypeHeader;
import dev.trueshape.processor.model.declaration.UntaggedUnion;
import dev.trueshape.processor.model.declaration.VariantSelectors;
import java.util.HashMap;
import java.util.Map;

/** Applies every rule to a declaration. */
public final class Checker {
  private final DataOutlines outlines;
  private final Map<ClassName, TypeHeader> validatorNames = new HashMap<>();

  /** Takes the outlines of all the declarations that are checked together. */
  public Checker(DataOutlines outlines) {
    this.outlines = outlines;
  }

  /** Adds all that is wrong with a declaration. */
  public void check(Declaration declaration, Diagnostics diagnostics) {
    validatorNameIsFree(declaration.header(), diagnostics);
    if (outlines.isCyclic(declaration)) {
      diagnostics.add(Catalogue.BRAND_CYCLE, declaration.header().site());
    }
    if (declaration instanceof RecordType type) {
      FormRules.check(type, diagnostics);
      KeyRules.check(type, outlines, diagnostics);
      FlattenRules.check(type, outlines, diagnostics);
      for (Component component : type.components()) {
        SpellingRules.check(component, outlines, diagnostics);
        if (ConstraintRules.check(component, diagnostics)) {
          DefaultRules.check(component, diagnostics);
        }
      }
    } else if (declaration instanceof TaggedUnion union) {
      TaggedRules.check(union, diagnostics);
    } else if (declaration instanceof UntaggedUnion union) {
      VariantSelectors.of(union, outlines)
          .ifPresent(each -> UntaggedRules.check(union, each, diagnostics));
    }
  }

  private void validatorNameIsFree(TypeHeader header, Diagnostics diagnostics) {
    TypeHeader earlier = validatorNames.putIfAbsent(header.validator(), header);
    if (earlier != null) {
      diagnostics.add(
          Catalogue.NAME_TAKEN,
          header.site(),
          header.validator().simpleName(),
          "that of " + earlier.site().label());
    }
  }
}
