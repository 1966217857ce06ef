package dev.trueshape.spi;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.table.ShapeTable;

/** Stands for the table of an untagged union. */
record ShapesHandle(ShapeTable target) implements Variants.Shapes, Handle<ShapeTable> {
  @Override
  public Shapes kind(int variant, String kind) {
    return new ShapesHandle(target.kind(variant, kind));
  }

  @Override
  public Shapes length(int variant, int min, int max) {
    return new ShapesHandle(target.length(variant, min, max));
  }

  @Override
  public Shapes keys(int variant, String... keys) {
    return new ShapesHandle(target.keys(variant, keys));
  }

  @Override
  public Shapes needs(int variant, String... keys) {
    return new ShapesHandle(target.needs(variant, keys));
  }

  @Override
  public Shapes declares(int variant, String... keys) {
    return new ShapesHandle(target.declares(variant, keys));
  }

  @Override
  public Shapes names(int variant, EnumNames<?> names) {
    return new ShapesHandle(target.names(variant, (EnumNamesHandle<?>) names));
  }

  @Override
  public Shapes within(Tags tags) {
    return new ShapesHandle(target.within(((TagsHandle) tags).target()));
  }
}
