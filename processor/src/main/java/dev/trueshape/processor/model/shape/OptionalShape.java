package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An optional of any type, or a patch.
 *
 * @param omissible whether it stands where no value at all need be written
 */
public record OptionalShape(TypeName type, OptionalType wrapper, Slot content, boolean omissible)
    implements Shape {
  /** Returns whether it is wrong when empty, since it can be neither left out nor null. */
  public boolean needsContent() {
    return !omissible && content.has(Constraint.Nulls.FORBIDDEN);
  }

  @Override
  public List<Slot> parts() {
    return List.of(content);
  }

  @Override
  public boolean mayBeText() {
    return content.shape().mayBeText();
  }

  @Override
  public Shape usual() {
    return new OptionalShape(type, wrapper, content.usual(), omissible);
  }

  @Override
  public Shape withValues(UnaryOperator<Slot> change) {
    return new OptionalShape(type, wrapper, change.apply(content), omissible);
  }
}
