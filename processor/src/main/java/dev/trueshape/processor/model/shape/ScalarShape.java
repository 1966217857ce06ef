package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.Optional;

/** One of the JDK's scalars. */
public record ScalarShape(TypeName type, LeafType row) implements Shape {
  @Override
  public Optional<LeafType> leaf() {
    return Optional.of(row);
  }

  @Override
  public boolean mayBeText() {
    return row == LeafType.STRING || row == LeafType.CHAR;
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(row.kind());
  }
}
