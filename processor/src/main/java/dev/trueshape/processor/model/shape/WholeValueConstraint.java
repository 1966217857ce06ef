package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.CodeBlock;
import java.util.List;

/** A constraint that is given the value itself, null included, once all within it is valid. */
public interface WholeValueConstraint extends Constraint {
  /** Returns a statement that tests {@code value}, and reports to {@code in}. */
  CodeBlock test(Constants constants);

  /** Returns whether it is left untried once anything else has failed. */
  default boolean waitsForOthers() {
    return false;
  }

  @Override
  default List<Failure> failures(Shape shape, Constants constants) {
    return List.of();
  }

  /** A default is tested at run time, as the value of an absent key. */
  @Override
  default boolean allows(Object value) {
    return true;
  }
}
