package dev.trueshape;

import dev.trueshape.internal.Handle;
import dev.trueshape.internal.Options;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.write.Doubts;
import dev.trueshape.internal.write.JsonOutput;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.TextType;
import dev.trueshape.spi.Variants;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The writer of generated code. It opens the handles that it is given, and notes whether the text
 * is sure to read back.
 */
@SuppressWarnings("unchecked") // Only the runtime implements the types of spi, each as one handle.
final class DataWriter extends JsonOutput implements JsonWriter {
  /** The binder of the bridge that this writes for, if it does. */
  @Nullable Binder binder;

  /** Whether the text so far is meant to be read again. */
  private boolean isWhole = true;

  DataWriter(Options options) {
    super(options);
  }

  /** Returns whether only reading the text can show that it is valid. */
  boolean needsReadingBack() {
    return inDoubt && isWhole;
  }

  /**
   * Prepares for a validator to write a value. Returns false if a bridge's library asked to write
   * that, and did.
   */
  boolean leavesTo(Validator<?> validator, Object value) {
    if (!validator.writesFaithfully()) {
      inDoubt = true;
    }
    if (binder == null || !(value instanceof Record) || !binder.writes(value)) {
      return true;
    }
    embed(binder.toJson(value));
    return false;
  }

  @Override
  public JsonWriter name(Object name) {
    key(name.toString());
    return this;
  }

  @Override
  public JsonWriter member(Keys.Key key) {
    key(((Handle<Token>) key).target());
    return this;
  }

  @Override
  public <T> void text(TextType<T> type, @Nullable T value) {
    textOf(((Handle<StandardText<T>>) type).target(), value);
  }

  @Override
  public void trimmed(@Nullable String text) {
    inDoubt |= text != null && text.strip().length() < text.length();
    value(text);
  }

  @Override
  public void expectDistinct(Collection<?> items) {
    inDoubt |= Doubts.mayRepeat(items);
  }

  @Override
  public void expectUnchanged(Object container) {
    inDoubt |= Doubts.mayChange(container);
  }

  @Override
  public void asVariant(Variants variants, int variant) {
    expectVariant(((Handle<ShapeTable>) variants).target(), variant);
  }

  @Override
  public boolean showsHidden() {
    return options.hiddenComponents;
  }

  @Override
  public void leavesOutData() {
    isWhole = false;
  }

  @Override
  public JsonWriter flatten() {
    flattenNext();
    return this;
  }
}
