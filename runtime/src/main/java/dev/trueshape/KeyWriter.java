package dev.trueshape;

import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Variants;
import org.jspecify.annotations.Nullable;

/** Takes the one scalar that the key of a map is written as. */
final class KeyWriter implements JsonWriter {
  @Nullable Object name;

  @Override
  public void value(@Nullable Object value) {
    name = value;
  }

  @Override
  public void asVariant(Variants variants, int variant) {}

  @Override
  public boolean showsHidden() {
    return false;
  }

  @Override
  public void beginObject() {
    throw noScalar();
  }

  @Override
  public JsonWriter name(Object key) {
    throw noScalar();
  }

  @Override
  public void endObject() {
    throw noScalar();
  }

  @Override
  public void beginArray() {
    throw noScalar();
  }

  @Override
  public void endArray() {
    throw noScalar();
  }

  private static IllegalArgumentException noScalar() {
    return new IllegalArgumentException("The key of an object must be a string or a number");
  }
}
