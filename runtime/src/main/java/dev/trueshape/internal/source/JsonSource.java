package dev.trueshape.internal.source;

import dev.trueshape.internal.json.JsonNumbers;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.json.Lookahead;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.value.Numeral;
import dev.trueshape.internal.violation.FatalViolation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of JSON text. */
public final class JsonSource implements Source {
  private final JsonScanner json;
  private final Limits limits;

  /** Whether the number limit is high enough that the short cuts need not count digits. */
  private final boolean quickNumbers;

  private @Nullable Lookahead lookahead;

  /** Where the last absent key starts, or the object whose tag was entered. */
  private int remembered;

  /** Starts at the root value. */
  public JsonSource(JsonScanner json, Limits limits) {
    this.json = json;
    this.limits = limits;
    this.quickNumbers = limits.options.maxNumberLength >= JsonNumbers.MAX_QUICK_DIGITS;
  }

  @Override
  public @Nullable Object instance() {
    return null;
  }

  @Override
  public Kind peekKind() {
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
  public boolean peekBlank() {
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
  public boolean skipNull() {
    if (json.peek() != 'n') {
      return false;
    }
    json.readLiteral('n');
    return true;
  }

  @Override
  public boolean skipEmpty() {
    return false;
  }

  @Override
  public void skipValue() {
    json.skipValue(limits.depth(), limits.options.maxDepth);
  }

  @Override
  public @Nullable Object take() {
    Kind kind = peekKind();
    if (kind == Kind.STRING) {
      return JsonStrings.read(json);
    } else if (kind == Kind.NUMBER) {
      return new Numeral(JsonNumbers.readNumeral(json));
    } else if (kind == Kind.BOOLEAN) {
      return tryBoolean();
    }
    skipValue();
    return kind == Kind.NULL ? null : kind == Kind.ARRAY ? List.of() : Map.of();
  }

  @Override
  public @Nullable Object takeUnwrapped() {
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
    return openArray() && json.next(']') && json.peek() != '[' && json.peek() != '{';
  }

  @Override
  public @Nullable Boolean tryBoolean() {
    int c = json.peek();
    if (c != 't' && c != 'f') {
      return null;
    }
    json.readLiteral(c);
    return c == 't';
  }

  @Override
  public @Nullable String tryString() {
    return OutOfLineReads.tryString(json);
  }

  @Override
  public int tryName(NameIndex names) {
    if (json.peek() != '"') {
      return NameIndex.ABSENT;
    }
    int start = json.position();
    int index = JsonStrings.readName(json, names);
    if (index == NameIndex.ABSENT) {
      json.seek(start);
    }
    return index;
  }

  @Override
  public long tryLong(long min, long max) {
    return quickNumbers ? JsonNumbers.tryLong(json, min, max) : NO_LONG;
  }

  @Override
  public double tryDouble() {
    return quickNumbers ? OutOfLineReads.tryDouble(json) : Double.NaN;
  }

  @Override
  public @Nullable BigDecimal tryDecimal() {
    return quickNumbers ? JsonNumbers.tryDecimal(json) : null;
  }

  /** Moves to the value of the open object's next member, if that starts exactly as given. */
  public boolean tryMember(Token start) {
    return json.skipMember(start);
  }

  @Override
  public boolean openArray() {
    return open('[');
  }

  @Override
  public boolean openObject() {
    return open('{');
  }

  private boolean open(char bracket) {
    if (json.peek() != bracket) {
      return false;
    }
    json.open();
    return true;
  }

  @Override
  public boolean nextItem() {
    return json.next(']');
  }

  @Override
  public int nextKey(NameIndex names, int expected) {
    if (json.skipClose('}')) {
      return END;
    } else if (names.skipMemberIfNext(expected, json)) {
      return expected;
    } else if (!json.next('}')) {
      return END;
    }
    remembered = json.peekKey();
    int key = JsonStrings.readName(json, names);
    json.readColon();
    return key;
  }

  @Override
  public Object absentKey() {
    return textAt(remembered);
  }

  @Override
  public boolean nextEntry() {
    if (!json.next('}')) {
      return false;
    }
    json.peekKey();
    return true;
  }

  @Override
  public void moveToValue() {
    json.readColon();
  }

  @Override
  public int countItems() {
    int start = json.position();
    try {
      return lookahead().countItems();
    } catch (FatalViolation found) {
      throw firstFatal(start, found);
    }
  }

  @Override
  public int[] countKeys(NameIndex keys) {
    int start = json.position();
    try {
      return lookahead().countKeys(keys);
    } catch (FatalViolation found) {
      throw firstFatal(start, found);
    }
  }

  @Override
  public @Nullable Object peekAsTag() {
    int start = json.position();
    int c = json.peek();
    Object value = c == '{' || c == '[' ? List.of() : Numbers.asTag(take(), limits.options);
    json.seek(start);
    return value;
  }

  @Override
  public int peekChoice(TagTable tags) {
    if (json.peek() != '{') {
      return TagTable.NO_OBJECT;
    }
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
              : tags.choose(peekAsTag());
      json.seek(start);
      return choice;
    } catch (FatalViolation found) {
      throw firstFatal(start, found);
    }
  }

  /** Looking ahead passes over wrong syntax, so what it found may not be the first. */
  private FatalViolation firstFatal(int start, FatalViolation found) {
    json.seek(start);
    skipValue();
    return found;
  }

  private Lookahead lookahead() {
    if (lookahead == null) {
      lookahead = new Lookahead(json, limits.options.maxDepth);
    }
    return lookahead;
  }

  @Override
  public boolean enterTag(TagTable tags) {
    if (json.peek() != '{') {
      return false;
    }
    remembered = json.position();
    int value = lookahead().findValue(tags.key);
    json.seek(value < 0 ? remembered : value);
    if (value < 0 || json.peek() == 'n') {
      leaveTag();
      return false;
    }
    return true;
  }

  @Override
  public void leaveTag() {
    json.seek(remembered);
  }

  @Override
  public int place() {
    return json.position();
  }

  @Override
  public String textAt(int place) {
    return JsonStrings.textAt(json, place);
  }

  /** Returns the JSON text from a place up to the next value. */
  public String jsonSince(int place) {
    return json.textSince(place);
  }

  @Override
  public long progress() {
    return json.position();
  }

  @Override
  public void finish() {
    json.requireEnd();
  }
}
