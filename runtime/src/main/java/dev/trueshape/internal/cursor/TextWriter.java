package dev.trueshape.internal.cursor;

import dev.trueshape.ValidationOptions;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Variants;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON text into a string. */
public final class TextWriter implements JsonWriter {
  /** A decimal with more places than this keeps its exponent, so that short input stays short. */
  private static final int MAX_PLAIN_SCALE = 100;

  private final ValidationOptions options;
  private final StringBuilder out = new StringBuilder(256);
  private boolean needsComma;

  /** The variants that the next value must be read as, and those for each open container. */
  private List<VariantKeys> nextVariants = List.of();

  private final Deque<List<VariantKeys>> variants = new ArrayDeque<>();

  /** Starts with no text. */
  public TextWriter(ValidationOptions options) {
    this.options = options;
  }

  @Override
  public void asVariant(Variants union, int variant) {
    nextVariants = new ArrayList<>(nextVariants);
    nextVariants.add(new VariantKeys((ShapeTable) union, variant));
  }

  @Override
  public boolean showsHidden() {
    return options.hiddenComponents();
  }

  @Override
  public void beginObject() {
    open('{');
  }

  @Override
  public JsonWriter name(Object name) {
    String key = name.toString();
    for (VariantKeys variant : variants.element()) {
      variant.see(key);
    }
    JsonStrings.quote(key, separate()).append(':');
    needsComma = false;
    return this;
  }

  @Override
  public void endObject() {
    for (VariantKeys variant : variants.element()) {
      variant.requireChosen();
    }
    close('}');
  }

  @Override
  public void beginArray() {
    open('[');
  }

  @Override
  public void endArray() {
    close(']');
  }

  @Override
  public void value(@Nullable Object value) {
    if (value instanceof String || value instanceof Character) {
      JsonStrings.quote(value.toString(), separate());
    } else if (value == null || value instanceof Boolean) {
      separate().append(value);
    } else if (value instanceof Number number) {
      number(textOf(number));
    } else if (value instanceof Map<?, ?> map) {
      beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        name(entry.getKey()).value(entry.getValue());
      }
      endObject();
    } else if (Kind.of(value) == Kind.ARRAY && !(value instanceof byte[])) {
      beginArray();
      for (Iterator<?> items = Trees.items(value); items.hasNext(); ) {
        value(items.next());
      }
      endArray();
    } else if (Kind.of(value) != Kind.OTHER) {
      value(value instanceof Enum<?> constant ? constant.name() : StandardText.textOf(value));
    } else {
      throw new IllegalStateException("The value changed after it was checked");
    }
  }

  private String textOf(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return Decimals.textOf(number);
    }
    // Plain digits would change a scale below zero, and must not be too many to read back.
    return number instanceof BigDecimal exact
            && exact.scale() > 0
            && exact.scale() <= Math.min(MAX_PLAIN_SCALE, options.maxNumberLength() - 1)
        ? exact.toPlainString()
        : number.toString();
  }

  private void number(String text) {
    if (!Decimals.isNumeral(text)) {
      throw new IllegalStateException("The value changed after it was checked");
    }
    // Only a Number of the user's own prints a plus sign or leading zeros.
    int first = text.startsWith("-") ? 1 : 0;
    boolean padded =
        text.startsWith("+")
            || (text.charAt(first) == '0'
                && text.length() > first + 1
                && Character.isDigit(text.charAt(first + 1)));
    separate().append(padded ? Decimals.parse(text).toString() : text);
  }

  private StringBuilder separate() {
    if (needsComma) {
      out.append(',');
    }
    needsComma = true;
    nextVariants = List.of();
    return out;
  }

  private void open(char bracket) {
    variants.push(nextVariants);
    separate().append(bracket);
    needsComma = false;
  }

  private void close(char bracket) {
    variants.pop();
    out.append(bracket);
    needsComma = true;
  }

  /** Returns the text written so far. */
  public String text() {
    return out.toString();
  }
}
