package dev.trueshape.internal.cursor;

import dev.trueshape.ValidationOptions;
import dev.trueshape.internal.Stop;
import dev.trueshape.internal.json.JsonNumbers;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.json.Lookahead;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.json.Token;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.Variants;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cursor over JSON text. */
public final class JsonCursor extends ReadingCursor {
  private final JsonScanner json;
  private @Nullable Lookahead lookahead;

  /**
   * Starts at the root value.
   *
   * @param readingBack whether the text was just written, and is read only to prove that it can be
   */
  public JsonCursor(JsonScanner json, ValidationOptions options, boolean readingBack) {
    super(options, readingBack);
    this.json = json;
  }

  @Override
  public @Nullable Object instance() {
    return null;
  }

  @Override
  Kind peekKind() {
    return switch (json.peek()) {
      case '{' -> Kind.OBJECT;
      case '[' -> Kind.ARRAY;
      case '"' -> Kind.STRING;
      case 't', 'f' -> Kind.BOOLEAN;
      case 'n' -> Kind.NULL;
      default -> Kind.NUMBER; // Or no value at all, which consuming it will show.
    };
  }

  @Override
  public boolean skipNull() {
    if (json.peek() != 'n') {
      return false;
    }
    json.readLiteral('n');
    return true;
  }

  @Override
  public boolean skipAbsent() {
    return false;
  }

  @Override
  void skipValue() {
    json.skipValue(depth(), options.maxDepth());
  }

  @Override
  @Nullable Object take() {
    Kind kind = peekKind();
    if (kind == Kind.STRING) {
      return JsonStrings.read(json);
    } else if (kind == Kind.NUMBER) {
      return new Numeral(JsonNumbers.readNumeral(json));
    } else if (kind == Kind.BOOLEAN) {
      return readBoolean();
    }
    skipValue();
    return kind == Kind.NULL ? null : kind == Kind.ARRAY ? List.of() : Map.of();
  }

  @Override
  @Nullable Object takeUnwrapped() {
    int start = json.position();
    if (openOnScalar()) {
      Object item = take();
      if (!json.next(']')) {
        return item;
      }
    }
    json.seek(start);
    return take();
  }

  /** Opens the next value if it is an array, and returns whether its first item is a scalar. */
  private boolean openOnScalar() {
    if (json.peek() != '[') {
      return false;
    }
    json.open();
    return json.next(']') && json.peek() != '[' && json.peek() != '{';
  }

  @Override
  boolean peekBlank() {
    int start = json.position();
    boolean wrapped = openOnScalar();
    if (!wrapped) {
      json.seek(start);
    }
    boolean blank =
        json.peek() == '"' && JsonStrings.read(json).isBlank() && !(wrapped && json.next(']'));
    json.seek(start);
    return blank;
  }

  @Override
  @Nullable Object peekScalar() {
    int start = json.position();
    int c = json.peek();
    Object value = c == '{' || c == '[' ? List.of() : Numbers.asTag(this, take());
    json.seek(start);
    return value;
  }

  @Override
  int countItems() {
    int start = json.position();
    try {
      return lookahead().countItems();
    } catch (Stop stop) {
      throw firstStop(start, stop);
    }
  }

  @Override
  int[] countKeys(NameIndex keys) {
    int start = json.position();
    try {
      return lookahead().countKeys(keys);
    } catch (Stop stop) {
      throw firstStop(start, stop);
    }
  }

  @Override
  int peekTag(TagTable tags) {
    int start = json.position();
    try {
      int value = lookahead().findValue(tags.key);
      if (value < 0) {
        return tags.choose(null);
      }
      json.seek(value);
      int choice =
          json.peek() == '"'
              ? tags.chooseText(JsonStrings.readName(json, tags.texts()))
              : tags.choose(peekScalar());
      json.seek(start);
      return choice;
    } catch (Stop stop) {
      throw firstStop(start, stop);
    }
  }

  /** Looking ahead passes over wrong syntax, so what stopped it may not be the first fault. */
  private Stop firstStop(int start, Stop found) {
    json.seek(start);
    skipValue();
    return found;
  }

  private Lookahead lookahead() {
    if (lookahead == null) {
      lookahead = new Lookahead(json, options.maxDepth());
    }
    return lookahead;
  }

  @Override
  public boolean enterTag(Variants.Tags tags) {
    if (json.peek() != '{') {
      return false;
    }
    TagTable table = (TagTable) tags;
    int start = json.position();
    int value = lookahead().findValue(table.key);
    json.seek(value < 0 ? start : value);
    if (value < 0 || json.peek() == 'n') {
      json.seek(start);
      return false;
    }
    pushTag(table).keyStart = start;
    return true;
  }

  @Override
  public void leaveTag() {
    json.seek(frame().details().keyStart);
    end();
  }

  @Override
  public boolean readBoolean() {
    int c = json.peek();
    if (c != 't' && c != 'f') {
      return super.readBoolean();
    }
    json.readLiteral(c);
    return c == 't';
  }

  @Override
  public @Nullable String readString() {
    String text = OutOfLine.tryString(json);
    return text != null ? text : super.readString();
  }

  @Override
  long readWhole(long min, long max) {
    long value = quickNumbers ? JsonNumbers.tryLong(json, min, max) : JsonNumbers.NO_LONG;
    return value != JsonNumbers.NO_LONG ? value : super.readWhole(min, max);
  }

  @Override
  public double readDouble() {
    double value = quickNumbers ? JsonNumbers.tryDouble(json) : Double.NaN;
    return Double.isNaN(value) ? super.readDouble() : value;
  }

  @Override
  public @Nullable BigDecimal readBigDecimal() {
    BigDecimal value = quickNumbers ? OutOfLine.tryDecimal(json) : null;
    return value != null ? value : super.readBigDecimal();
  }

  @Override
  public <E extends Enum<E>> @Nullable E readEnum(EnumNames<E> names) {
    if (json.peek() == '"') {
      EnumTable<E> table = EnumTable.of(names);
      int start = json.position();
      int index = JsonStrings.readName(json, table.index);
      if (index != NameIndex.ABSENT) {
        return table.constantAt(index);
      }
      json.seek(start);
    }
    return super.readEnum(names);
  }

  @Override
  public @Nullable Object readAny() {
    Kind kind = peekKind();
    if (kind == Kind.OBJECT || kind == Kind.ARRAY) {
      return kind == Kind.OBJECT ? readAnyMap() : readAnyList();
    }
    long whole =
        quickNumbers
            ? JsonNumbers.tryLong(json, Long.MIN_VALUE, Long.MAX_VALUE)
            : JsonNumbers.NO_LONG;
    if (whole != JsonNumbers.NO_LONG) {
      return Numbers.box(whole);
    }
    Object value = take();
    return value instanceof Numeral numeral ? Numbers.toUntyped(this, numeral) : value;
  }

  @Override
  @Nullable Frame open(Kind kind, int what) {
    if (json.peek() != (kind == Kind.OBJECT ? '{' : '[')) {
      return null;
    }
    json.open();
    return push(what);
  }

  @Override
  public boolean nextKeyIs(Keys.Key key) {
    Token start = (Token) key;
    Frame record = frame();
    long bit = 1L << start.index();
    if (start.index() == Frame.NOWHERE
        || coercing
        || (record.seen & bit) != 0
        || !json.skipMember(start)) {
      return false;
    }
    record.position = start.index();
    record.seen |= bit;
    return true;
  }

  @Override
  public int nextKey() {
    return json.skipClose('}') ? Members.end(this, frame()) : OutOfLine.findKey(this);
  }

  /** Does as {@link #nextKey}, whatever white space and whichever key comes next. */
  int findKey() {
    Frame record = frame();
    NameIndex names = record.keys().names;
    int expected = record.position + 1;
    while (true) {
      int component;
      if (names.skipMemberIfNext(expected, json)) {
        component = Members.declared(this, record, expected++);
      } else if (json.next('}')) {
        int start = json.peekKey();
        int key = JsonStrings.readName(json, names);
        json.readColon();
        component = key >= 0 ? Members.declared(this, record, key) : undeclared(record, start);
        expected = key >= 0 ? key + 1 : expected;
      } else {
        return Members.end(this, record);
      }
      if (component != Members.SKIP) {
        return component;
      }
      skipValue();
    }
  }

  private int undeclared(Frame record, int start) {
    record.position = Frame.NOWHERE;
    return Members.wantsUndeclared(record)
        ? Members.undeclared(this, record, JsonStrings.textAt(json, start))
        : Members.SKIP;
  }

  @Override
  boolean advanceItem(Frame array) {
    return json.next(']');
  }

  @Override
  public boolean nextEntry() {
    if (!json.next('}')) {
      return false;
    }
    Frame map = frame();
    Frame.Details entry = map.details();
    entry.keyStart = json.peekKey();
    entry.key = null;
    map.position++;
    map.set(Frame.ON_KEY);
    return true;
  }

  @Override
  void advanceToValue() {
    json.readColon();
  }

  @Override
  String keyName(Frame.Details entry) {
    if (entry.key == null && entry.keyStart > 0) {
      // Decoded once, or each violation under a huge key would hold its own copy.
      entry.key = JsonStrings.textAt(json, entry.keyStart);
    }
    return Trees.nameOf(entry.key);
  }

  @Override
  long progress() {
    return json.position();
  }

  @Override
  public void finish() {
    json.requireEnd();
  }
}
