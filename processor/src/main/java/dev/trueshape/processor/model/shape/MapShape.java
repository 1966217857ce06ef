package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A map.
 *
 * @param brands the brands around the key, outermost first
 * @param bareKey what is left of the key without them, or the key's own shape if only its validator
 *     can name it
 */
public record MapShape(TypeName type, Slot key, List<Wrapping> brands, Shape bareKey, Slot value)
    implements Shape {
  /** A brand, as a type that {@code instanceof} accepts, and the name of its component. */
  public record Wrapping(TypeName type, String accessor) {}

  @Override
  public TypeFamily family() {
    return TypeFamily.ENTRIES;
  }

  @Override
  public List<Slot> parts() {
    return List.of(key, value);
  }

  @Override
  public DataOutline outline() {
    return DataOutline.of(Kind.OBJECT);
  }

  /** Returns whether a key's name is what its validator writes, which nothing else can tell. */
  public boolean isNamedByValidator() {
    return !(bareKey instanceof ScalarShape || bareKey instanceof EnumShape);
  }

  @Override
  public Shape usual() {
    return new MapShape(type, key.usual(), brands, bareKey.usual(), value.usual());
  }

  @Override
  public Shape withValues(UnaryOperator<Slot> change) {
    return new MapShape(type, key, brands, bareKey, change.apply(value));
  }
}
