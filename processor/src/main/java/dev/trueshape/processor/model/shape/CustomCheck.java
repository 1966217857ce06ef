package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.spi.CustomConstraint;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A constraint whose logic is a {@code ConstraintValidator} class, which was chosen for its type.
 *
 * @param name its annotation's simple name
 * @param initializer an expression that makes the runtime's {@link CustomConstraint}
 * @param waitsForOthers whether it is a part of a constraint that reports only once
 */
public record CustomCheck(String name, CodeBlock initializer, boolean waitsForOthers)
    implements WholeValueConstraint {
  /** Returns a reference to the constant that stands for this. */
  public CodeBlock constant(Constants constants) {
    return constants.constant(name, ClassName.get(CustomConstraint.class), initializer);
  }

  @Override
  public CodeBlock test(Constants constants) {
    return CodeBlock.of("in.apply($L, value);\n", constant(constants));
  }

  @Override
  public Set<TypeFamily> families() {
    return EnumSet.allOf(TypeFamily.class);
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    // Only the class knows what it asks for.
  }
}
