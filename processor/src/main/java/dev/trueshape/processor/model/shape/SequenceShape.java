package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.List;

/** A collection or a Java array. */
public record SequenceShape(TypeName type, Container container, Slot item) implements Shape {
  /** What holds the items. */
  public enum Container {
    LIST,
    COLLECTION,
    SET,
    ARRAY
  }

  @Override
  public TypeFamily family() {
    return TypeFamily.ITEMS;
  }

  @Override
  public List<Slot> parts() {
    return List.of(item);
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.ARRAY);
  }
}
