package dev.trueshape.internal.write;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.json.Encoding;
import dev.trueshape.internal.json.JsonBuffer;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Trees;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes compact JSON. It adds the commas, and trusts its caller for the structure. */
public final class JsonOutput {
  /** A decimal with more places than this keeps its exponent, so that short input stays short. */
  private static final int MAX_PLAIN_SCALE = 100;

  private final Options options;
  private final JsonBuffer out;
  private boolean needsComma;

  /** The variants that the next value must be read as, and those for each open container. */
  private List<VariantKeys> nextVariants = List.of();

  private final Deque<List<VariantKeys>> variants = new ArrayDeque<>();

  /** Whether the next object is a flattened part, whose members go into the open one. */
  private boolean flattensNext;

  /** Which of the entries of {@link #variants}, counted from the outermost, are those of parts. */
  private @Nullable BitSet parts;

  /** Starts with no text. */
  public JsonOutput(Options options) {
    this.options = options;
    this.out = new JsonBuffer(options.maxBytes);
  }

  /** Returns the text of a tree. */
  public static String textOf(@Nullable Object tree, Options options) {
    JsonOutput output = new JsonOutput(options);
    output.value(tree);
    return output.buffer().toString();
  }

  /** Ends the call if the keys of the next value would not make it read as this variant. */
  public void asVariant(ShapeTable union, int variant) {
    nextVariants = new ArrayList<>(nextVariants);
    nextVariants.add(new VariantKeys(union, variant));
  }

  /** Makes the members of the next object members of the open one. */
  public void flatten() {
    flattensNext = true;
  }

  /** Opens an object. */
  public void beginObject() {
    if (!flattensNext) {
      open('{');
      return;
    }
    parts = parts == null ? new BitSet() : parts;
    parts.set(variants.size());
    variants.push(nextVariants);
    nextVariants = List.of();
    flattensNext = false;
  }

  /** Writes the key of the next member. */
  public void name(String key) {
    if (parts == null) {
      show(key, variants.element());
    } else {
      showToHolders(key, parts);
    }
    separate().quote(key).append(':');
    needsComma = false;
  }

  private static void show(String key, List<VariantKeys> ofObject) {
    for (VariantKeys variant : ofObject) {
      variant.see(key);
    }
  }

  /** The key of a part is a key of all that it is flattened into. */
  private void showToHolders(String key, BitSet levelsOfParts) {
    int level = variants.size();
    for (List<VariantKeys> ofObject : variants) {
      show(key, ofObject);
      if (!levelsOfParts.get(--level)) {
        break;
      }
    }
  }

  /** Closes an object. */
  public void endObject() {
    for (VariantKeys variant : variants.element()) {
      variant.requireChosen();
    }
    if (parts != null && parts.get(variants.size() - 1)) {
      variants.pop();
      parts.clear(variants.size());
    } else {
      close('}');
    }
  }

  /** Opens an array. */
  public void beginArray() {
    open('[');
  }

  /** Closes an array. */
  public void endArray() {
    close(']');
  }

  /** Writes null, a boxed scalar, a string, or a tree of them. */
  public void value(@Nullable Object value) {
    if (value instanceof String || value instanceof Character) {
      for (VariantKeys variant : nextVariants) {
        variant.requireChosen(value.toString());
      }
      separate().quote(value.toString());
    } else if (value == null || value instanceof Boolean) {
      separate().append(String.valueOf(value));
    } else if (value instanceof Number number) {
      number(textOf(number));
    } else if (value instanceof Map<?, ?> map) {
      beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        name(entry.getKey().toString());
        value(entry.getValue());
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

  /** Writes a value that another library has put in JSON, once its syntax and depth have passed. */
  public void embed(String json) {
    byte[] utf8 = Encoding.toUtf8(json);
    JsonScanner scanner = new JsonScanner(utf8, 0, utf8.length);
    int depth =
        variants.size() - (parts == null ? 0 : parts.cardinality()) - (flattensNext ? 1 : 0);
    scanner.skipValue(depth, options.maxDepth);
    scanner.requireEnd();
    if (flattensNext) {
      embedMembers(new JsonScanner(utf8, 0, utf8.length));
    } else {
      separate().appendCompact(utf8);
    }
  }

  private void embedMembers(JsonScanner part) {
    if (part.peek() != '{') {
      throw new IllegalStateException("A flattened part was not written as an object");
    }
    part.open();
    beginObject();
    while (part.next('}')) {
      part.peekKey();
      name(JsonStrings.read(part));
      part.readColon();
      int start = part.position();
      part.skipValue(0, options.maxDepth);
      embed(part.textSince(start));
    }
    endObject();
  }

  /** Writes a number as a string, or null. */
  public void quoted(@Nullable Number number) {
    value(number == null ? null : textOf(number));
  }

  private String textOf(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return Decimals.textOf(number);
    }
    // Plain digits would change a scale below zero, and must not be too many to read back.
    return number instanceof BigDecimal exact
            && exact.scale() > 0
            && exact.scale() <= Math.min(MAX_PLAIN_SCALE, options.maxNumberLength - 1)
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

  private JsonBuffer separate() {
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
  public JsonBuffer buffer() {
    return out;
  }
}
