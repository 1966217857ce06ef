package dev.trueshape;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.Options;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.write.JsonOutput;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Variants;
import org.jspecify.annotations.Nullable;

/** The writer of generated code. It forwards to the output of one call. */
final class DataWriter implements JsonWriter {
  final JsonOutput output;
  private final Options options;

  /** The binder of the bridge that this writes for, if it does. */
  @Nullable Binder binder;

  /** Whether the text so far is meant to be read again. */
  boolean readsBack = true;

  DataWriter(Options options) {
    this.output = new JsonOutput(options);
    this.options = options;
  }

  /** Has a bridge's library write a record, if it asks to, and returns whether it did. */
  boolean handsOver(Object value) {
    if (binder == null || !(value instanceof Record) || !binder.writes(value)) {
      return false;
    }
    output.embed(binder.toJson(value));
    return true;
  }

  @Override
  public void beginObject() {
    output.beginObject();
  }

  @Override
  public JsonWriter name(Object name) {
    output.name(name.toString());
    return this;
  }

  @Override
  public void endObject() {
    output.endObject();
  }

  @Override
  @SuppressWarnings("unchecked") // Only an untagged union asks for this.
  public void asVariant(Variants variants, int variant) {
    output.asVariant(((Handle<ShapeTable>) variants).target(), variant);
  }

  @Override
  public boolean showsHidden() {
    return options.hiddenComponents;
  }

  @Override
  public void leavesOutData() {
    readsBack = false;
  }

  @Override
  public void beginArray() {
    output.beginArray();
  }

  @Override
  public void endArray() {
    output.endArray();
  }

  @Override
  public void value(@Nullable Object value) {
    output.value(value);
  }

  @Override
  public void quoted(@Nullable Number number) {
    output.quoted(number);
  }

  @Override
  public JsonWriter flatten() {
    output.flatten();
    return this;
  }
}
