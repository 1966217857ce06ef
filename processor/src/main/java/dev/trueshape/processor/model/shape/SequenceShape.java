package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A collection or a Java array.
 *
 * @param oneOrMany whether one item may also stand alone
 */
public record SequenceShape(TypeName type, Container container, Slot item, boolean oneOrMany)
    implements Shape {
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

  @Override
  public boolean mayBeText() {
    return oneOrMany && item.shape().mayBeText();
  }

  @Override
  public Shape usual() {
    return new SequenceShape(type, container, item.usual(), false);
  }

  @Override
  public Shape withValues(UnaryOperator<Slot> change) {
    return new SequenceShape(type, container, change.apply(item), oneOrMany);
  }
}
