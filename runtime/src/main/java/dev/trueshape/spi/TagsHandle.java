package dev.trueshape.spi;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.table.TagTable;

/** Stands for the table of a tagged union. */
record TagsHandle(TagTable target) implements Variants.Tags, Handle<TagTable> {
  @Override
  public Tags variant(Object... tags) {
    return new TagsHandle(target.variant(tags));
  }

  @Override
  public Tags implied() {
    return new TagsHandle(target.implied());
  }

  @Override
  public Tags fallback(Object... except) {
    return new TagsHandle(target.fallback(except));
  }

  @Override
  public Tags bare() {
    return new TagsHandle(target.bare());
  }
}
