package dev.trueshape.internal.write;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.json.Encoding;
import dev.trueshape.internal.json.JsonBuffer;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.json.NumberText;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.json.UsualTextWriter;
import dev.trueshape.internal.table.ShapeTable;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Trees;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes compact JSON. It adds the commas, and trusts its caller for the structure. It is a buffer
 * and does not hold one, as each further object on the way costs time.
 */
public class JsonOutput extends JsonBuffer {
  /** A decimal with more places than this keeps its exponent, so that short input stays short. */
  private static final int MAX_PLAIN_SCALE = 100;

  /** No long, double or decimal that takes a short cut has more digits than this. */
  private static final int MAX_QUICK_DIGITS = 30;

  /** The options of the call. */
  protected final Options options;

  /** Whether something was written that might be read as another value, or not at all. */
  protected boolean inDoubt;

  private boolean needsComma;

  /** How many containers and flattened parts are open. */
  private int level;

  /** Whether the next object is a flattened part, whose members go into the open one. */
  private boolean flattensNext;

  // Most calls need neither of these.
  private @Nullable BitSet levelsOfParts;
  private @Nullable VariantWatch variants;

  /** Starts with no text. */
  public JsonOutput(Options options) {
    super(options.maxBytes);
    this.options = options;
    this.inDoubt = options.maxNumberLength < MAX_QUICK_DIGITS;
  }

  /** Returns the text of a tree. */
  public static String textOf(@Nullable Object tree, Options options) {
    JsonOutput output = new JsonOutput(options);
    output.value(tree);
    output.requireWithinLimit();
    return output.toString();
  }

  /** Ends the call if the next value would not be read as this variant. */
  public final void expectVariant(ShapeTable union, int variant) {
    variants = variants == null ? new VariantWatch() : variants;
    variants.start(union, variant, level + 1);
  }

  /** Makes the members of the next object members of the open one. */
  public final void flattenNext() {
    flattensNext = true;
  }

  /** Opens an object. */
  public final void beginObject() {
    if (!flattensNext) {
      open('{');
      return;
    }
    levelsOfParts = levelsOfParts == null ? new BitSet() : levelsOfParts;
    levelsOfParts.set(++level);
    flattensNext = false;
  }

  /** Writes the key of the next member. */
  public final void key(String key) {
    show(key);
    separate();
    quote(key).append(':');
    needsComma = false;
  }

  /** Does the same for a key that is encoded already. */
  public final void key(Token member) {
    show(member.name());
    appendMember(member, !needsComma);
    needsComma = false;
  }

  /** The key of a part is a key of all that it is flattened into. */
  private void show(String key) {
    if (variants != null) {
      variants.see(key, levelsOfParts == null ? level : levelsOfParts.previousClearBit(level));
    }
  }

  /** Closes an object. */
  public final void endObject() {
    if (variants != null) {
      variants.requireKeysToChoose(level);
    }
    if (levelsOfParts != null && levelsOfParts.get(level)) {
      levelsOfParts.clear(level--);
      endValue();
    } else {
      closeWith('}');
    }
  }

  /** Opens an array. */
  public final void beginArray() {
    open('[');
  }

  /** Closes an array. */
  public final void endArray() {
    closeWith(']');
  }

  /** Writes null, a boxed scalar, a string, or a tree of them. */
  public final void value(@Nullable Object value) {
    if (value instanceof String text) {
      string(text);
    } else if (value instanceof Long whole) {
      number(whole.longValue());
    } else if (value instanceof Integer whole) {
      number(whole.longValue());
    } else {
      otherValue(value);
    }
  }

  private void otherValue(@Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      scalar().append(String.valueOf(value));
    } else if (value instanceof Double fraction) {
      number(fraction.doubleValue());
    } else if (value instanceof Number number) {
      otherNumber(number);
    } else if (value instanceof Map<?, ?> map) {
      inDoubt |= Doubts.mayChange(map) || Doubts.mayRepeat(map.keySet());
      beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        key(entry.getKey().toString());
        value(entry.getValue());
      }
      endObject();
    } else if (Kind.of(value) == Kind.ARRAY && !(value instanceof byte[])) {
      inDoubt |= Doubts.mayChange(value);
      beginArray();
      for (Iterator<?> items = Trees.items(value); items.hasNext(); ) {
        value(items.next());
      }
      endArray();
    } else if (Kind.of(value) != Kind.OTHER) {
      string(value instanceof Enum<?> constant ? constant.name() : StandardText.textOf(value));
    } else {
      throw changed();
    }
  }

  private void string(String text) {
    if (variants != null) {
      variants.requireTextToChoose(text, level + 1);
    }
    scalar().quote(text);
  }

  /** Writes a value in the text of its type, or null. */
  public final void textOf(StandardText<?> type, @Nullable Object value) {
    if (value == null || variants != null || !type.hasUsualText) {
      value(value == null ? null : type.format(value));
    } else if (!UsualTextWriter.tryAppend(scalar(), value)) {
      quote(type.format(value));
    }
  }

  /** Writes an integer. */
  public final void number(long value) {
    NumberText.append(scalar(), value);
  }

  /** Writes a finite double. */
  public final void number(double value) {
    if (!NumberText.tryDouble(scalar(), value)) {
      appendNumeral(Decimals.textOf(value));
    }
  }

  private void otherNumber(Number number) {
    scalar();
    if (!(number instanceof BigDecimal exact
        && options.maxNumberLength >= MAX_QUICK_DIGITS
        && NumberText.tryDecimal(this, exact))) {
      // A class of the user's own may print anything.
      inDoubt |= number.getClass().getClassLoader() != null;
      appendNumeral(textOf(number));
    }
  }

  /** Writes a value that another library has put in JSON, once its syntax and depth have passed. */
  public final void embed(String json) {
    byte[] utf8 = Encoding.toUtf8(json);
    JsonScanner scanner = new JsonScanner(utf8, 0, utf8.length);
    int depth =
        level - (levelsOfParts == null ? 0 : levelsOfParts.cardinality()) - (flattensNext ? 1 : 0);
    scanner.skipValue(depth, options.maxDepth);
    scanner.requireEnd();
    inDoubt = true;
    if (flattensNext) {
      embedMembers(new JsonScanner(utf8, 0, utf8.length));
    } else {
      scalar().appendCompact(utf8);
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
      key(JsonStrings.read(part));
      part.readColon();
      int start = part.position();
      part.skipValue(0, options.maxDepth);
      embed(part.textSince(start));
    }
    endObject();
  }

  /** Writes a number as a string, or null. */
  public final void quoted(@Nullable Number number) {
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

  private void appendNumeral(String text) {
    if (!Decimals.isNumeral(text)) {
      throw changed();
    }
    // Only a Number of the user's own prints a plus sign or leading zeros.
    int first = text.startsWith("-") ? 1 : 0;
    boolean padded =
        text.startsWith("+")
            || (text.charAt(first) == '0'
                && text.length() > first + 1
                && Character.isDigit(text.charAt(first + 1)));
    inDoubt |= text.length() > MAX_QUICK_DIGITS;
    append(padded ? Decimals.parse(text).toString() : text);
  }

  private static IllegalStateException changed() {
    return new IllegalStateException("The value changed after it was checked");
  }

  /** Prepares for a value that has no members. */
  private JsonBuffer scalar() {
    separate();
    endValue();
    return this;
  }

  private void separate() {
    if (needsComma) {
      append(',');
    }
    needsComma = true;
  }

  private void endValue() {
    if (variants != null && !variants.end(level + 1)) {
      variants = null;
    }
  }

  private void open(char bracket) {
    separate();
    append(bracket);
    level++;
    needsComma = false;
  }

  private void closeWith(char bracket) {
    level--;
    append(bracket);
    endValue();
    needsComma = true;
  }
}
