package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.Optional;

/** Another form in the data for one of the JDK's scalars. */
public interface ScalarSpelling extends Spelling {
  @Override
  ScalarShape usual();

  /** Returns the data that a value is written as, given its usual data. */
  Object respell(Object usualData);

  @Override
  default TypeName type() {
    return usual().type();
  }

  @Override
  default Optional<LeafType> leaf() {
    return usual().leaf();
  }
}
