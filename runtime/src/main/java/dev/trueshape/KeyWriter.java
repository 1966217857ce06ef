package dev.trueshape;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.write.JsonOutput;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.TextType;
import dev.trueshape.spi.Variants;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Takes the one scalar that the key of a map is written as. */
final class KeyWriter implements JsonWriter {
  private @Nullable Object name;

  /** Returns what a validator writes for a key. */
  static @Nullable Object nameOf(Validator<?> keys, Object key) {
    KeyWriter out = new KeyWriter();
    Validator.write(keys, out, key);
    return out.name;
  }

  @Override
  public void value(@Nullable Object value) {
    name = value;
  }

  @Override
  public void number(long value) {
    name = value;
  }

  @Override
  public void number(double value) {
    name = value;
  }

  @Override
  public <T> void text(TextType<T> type, @Nullable T value) {
    name = type.format(value);
  }

  @Override
  public void trimmed(@Nullable String text) {
    name = text;
  }

  @Override
  public void expectDistinct(Collection<?> items) {
    throw noScalar();
  }

  @Override
  public void expectUnchanged(Object container) {
    throw noScalar();
  }

  @Override
  public JsonWriter member(Keys.Key key) {
    throw noScalar();
  }

  @Override
  public void quoted(@Nullable Number number) {
    name = number == null ? null : JsonOutput.textOf(number, new Options());
  }

  @Override
  public void asVariant(Variants variants, int variant) {}

  @Override
  public void leavesOutData() {}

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

  @Override
  public JsonWriter flatten() {
    throw noScalar();
  }

  private static IllegalArgumentException noScalar() {
    return new IllegalArgumentException("The key of an object must be a string or a number");
  }
}
