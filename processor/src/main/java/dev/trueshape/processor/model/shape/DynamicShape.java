package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;

/** An {@code Object} whose value is checked and written by the validator of its own class. */
public record DynamicShape() implements OpaqueShape {
  @Override
  public TypeName type() {
    return ClassName.OBJECT;
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.values());
  }
}
