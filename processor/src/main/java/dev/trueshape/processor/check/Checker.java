package dev.trueshape.processor.check;

import com.palantir.javapoet.ClassName;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.Declaration;
import dev.trueshape.processor.model.Header;
import dev.trueshape.processor.model.Outlines;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Selectors;
import dev.trueshape.processor.model.Union;
import dev.trueshape.processor.problem.Catalogue;
import dev.trueshape.processor.problem.Problems;
import java.util.HashMap;
import java.util.Map;

/** Applies every rule to a declaration. */
public final class Checker {
  private final Outlines outlines;
  private final Map<ClassName, Header> validatorNames = new HashMap<>();

  /** Takes the outlines of all the declarations that are checked together. */
  public Checker(Outlines outlines) {
    this.outlines = outlines;
  }

  /** Adds all that is wrong with a declaration. */
  public void check(Declaration declaration, Problems problems) {
    validatorNameIsFree(declaration.header(), problems);
    if (outlines.isCyclic(declaration)) {
      problems.add(Catalogue.BRAND_CYCLE, declaration.header().site());
    }
    if (declaration instanceof RecordType type) {
      FormRules.check(type, problems);
      KeyRules.check(type, problems);
      for (Component component : type.components()) {
        if (ConstraintRules.check(component, problems)) {
          DefaultRules.check(component, problems);
        }
      }
    } else if (declaration instanceof Union.Tagged union) {
      TaggedRules.check(union, problems);
    } else if (declaration instanceof Union.Untagged union) {
      Selectors.of(union, outlines).ifPresent(each -> UntaggedRules.check(union, each, problems));
    }
  }

  private void validatorNameIsFree(Header header, Problems problems) {
    Header earlier = validatorNames.putIfAbsent(header.validator(), header);
    if (earlier != null) {
      problems.add(
          Catalogue.NAME_TAKEN,
          header.site(),
          header.validator().simpleName(),
          "that of " + earlier.site().label());
    }
  }
}
