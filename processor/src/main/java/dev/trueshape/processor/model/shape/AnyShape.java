package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;

/** An {@code Object}, which may be any value at all. */
public record AnyShape() implements Shape {
  @Override
  public TypeName type() {
    return ClassName.OBJECT;
  }

  @Override
  public boolean mayBeText() {
    return true;
  }

  @Override
  public boolean mayReadNull() {
    return true;
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.values());
  }
}
