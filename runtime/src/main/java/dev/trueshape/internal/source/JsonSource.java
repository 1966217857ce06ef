package dev.trueshape.internal.source;

import dev.trueshape.internal.json.JsonNumbers;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.JsonStrings;
import dev.trueshape.internal.json.Lookahead;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.json.Token;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.value.Numeral;
import dev.trueshape.internal.violation.FatalViolation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of JSON text. It is a scanner and does not hold one, which saves 7% of the time for an
 * order on JDK 17.
 */
public final class JsonSource extends JsonScanner implements Source {
  private final Limits limits;

  /** Whether the number limit is high enough that the short cuts need not count digits. */
  private final boolean quickNumbers;

  private @Nullable Lookahead lookahead;

  /** How many containers are open. A value that is skipped nests within those. */
  private int depth;

  /** Where the last absent key starts, or the object whose tag was entered. */
  private int remembered;

  /** Starts at the root value. */
  public JsonSource(JsonScanner text, Limits limits) {
    super(text);
    this.limits = limits;
    this.quickNumbers = limits.options.maxNumberLength >= JsonNumbers.MAX_QUICK_DIGITS;
  }

  @Override
  public @Nullable Object instance() {
    return null;
  }

  @Override
  public Kind peekKind() {
    return switch (peek()) {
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
    int start = position();
    boolean wrapped = openOnScalar();
    if (!wrapped) {
      seek(start);
    }
    boolean blank = peek() == '"' && JsonStrings.read(this).isBlank() && !(wrapped && next(']'));
    seek(start);
    return blank;
  }

  @Override
  public boolean skipNull() {
    if (peek() != 'n') {
      return false;
    }
    readLiteral('n');
    return true;
  }

  @Override
  public boolean skipEmpty() {
    return false;
  }

  @Override
  public void skipValue() {
    skipValue(depth, limits.options.maxDepth);
  }

  @Override
  public void passValue() {
    lookahead().passValue();
  }

  @Override
  public @Nullable Object take() {
    Kind kind = peekKind();
    if (kind == Kind.STRING) {
      return JsonStrings.read(this);
    } else if (kind == Kind.NUMBER) {
      return new Numeral(JsonNumbers.readNumeral(this));
    } else if (kind == Kind.BOOLEAN) {
      return tryBoolean();
    }
    skipValue();
    return kind == Kind.NULL ? null : kind == Kind.ARRAY ? List.of() : Map.of();
  }

  @Override
  public @Nullable Object takeUnwrapped() {
    int start = position();
    if (openOnScalar()) {
      Object item = take();
      if (!next(']')) {
        return item;
      }
    }
    seek(start);
    return take();
  }

  /** Opens the next value if it is an array, and returns whether its first item is a scalar. */
  private boolean openOnScalar() {
    if (peek() != '[') {
      return false;
    }
    open();
    return next(']') && peek() != '[' && peek() != '{';
  }

  @Override
  public @Nullable Boolean tryBoolean() {
    int c = peek();
    if (c != 't' && c != 'f') {
      return null;
    }
    readLiteral(c);
    return c == 't';
  }

  @Override
  public @Nullable String tryString() {
    return OutOfLineReads.tryString(this);
  }

  @Override
  public <T> @Nullable T tryText(StandardText<T> type) {
    return OutOfLineReads.tryText(this, type);
  }

  @Override
  public int tryName(NameIndex names) {
    if (peek() != '"') {
      return NameIndex.ABSENT;
    }
    int start = position();
    int index = JsonStrings.readName(this, names);
    if (index == NameIndex.ABSENT) {
      seek(start);
    }
    return index;
  }

  @Override
  public long tryLong(long min, long max) {
    return quickNumbers ? JsonNumbers.tryLong(this, min, max) : NO_LONG;
  }

  @Override
  public double tryDouble() {
    return quickNumbers ? OutOfLineReads.tryDouble(this) : Double.NaN;
  }

  @Override
  public @Nullable BigDecimal tryDecimal() {
    return quickNumbers ? JsonNumbers.tryDecimal(this) : null;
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
    if (peek() != bracket) {
      return false;
    }
    open();
    depth++;
    return true;
  }

  @Override
  public boolean nextItem() {
    return next(']') || close();
  }

  /** Counts a container as closed, and returns that it has no more members. */
  private boolean close() {
    depth--;
    return false;
  }

  /** Consumes the start of a member, if it is the next and has no white space before its colon. */
  public boolean skipStart(Token member) {
    return skipMember(member) || OutOfLineReads.skipIndentedMember(this, member);
  }

  @Override
  public int nextKey(NameIndex names, int expected) {
    if (skipClose('}')) {
      depth--;
      return END;
    } else if (names.skipMemberIfNext(expected, this)) {
      return expected;
    } else if (!next('}')) {
      depth--;
      return END;
    }
    remembered = peekKey();
    int key = JsonStrings.readName(this, names);
    readColon();
    return key;
  }

  @Override
  public Object absentKey() {
    return textAt(remembered);
  }

  /** Returns where the key starts that {@link #absentKey} gives. */
  public int placeOfAbsentKey() {
    return remembered;
  }

  @Override
  public boolean nextEntry() {
    if (!next('}')) {
      return close();
    }
    peekKey();
    return true;
  }

  @Override
  public void moveToValue() {
    readColon();
  }

  @Override
  public int countItems() {
    int start = position();
    try {
      return lookahead().countItems();
    } catch (FatalViolation found) {
      throw firstFatal(start, found);
    }
  }

  @Override
  public int[] countKeys(NameIndex keys) {
    int start = position();
    try {
      return lookahead().countKeys(keys);
    } catch (FatalViolation found) {
      throw firstFatal(start, found);
    }
  }

  @Override
  public @Nullable Object peekAsTag() {
    int start = position();
    int c = peek();
    Object value = c == '{' || c == '[' ? List.of() : Numbers.asTag(take(), limits.options);
    seek(start);
    return value;
  }

  @Override
  public int peekChoice(TagTable tags) {
    if (peek() != '{') {
      return TagTable.NO_OBJECT;
    }
    int start = position();
    try {
      int value = lookahead().findValue(tags.key);
      if (value < 0) {
        return tags.choose(null);
      }
      seek(value);
      int choice =
          peek() == '"'
              ? tags.chooseText(JsonStrings.readName(this, tags.texts()))
              : tags.choose(peekAsTag());
      seek(start);
      return choice;
    } catch (FatalViolation found) {
      throw firstFatal(start, found);
    }
  }

  /** Looking ahead passes over wrong syntax, so what it found may not be the first. */
  private FatalViolation firstFatal(int start, FatalViolation found) {
    seek(start);
    skipValue();
    return found;
  }

  private Lookahead lookahead() {
    if (lookahead == null) {
      lookahead = new Lookahead(this, limits.options.maxDepth);
    }
    return lookahead;
  }

  @Override
  public boolean enterTag(TagTable tags) {
    if (peek() != '{') {
      return false;
    }
    remembered = position();
    depth++;
    int value = lookahead().findValue(tags.key);
    seek(value < 0 ? remembered : value);
    if (value < 0 || peek() == 'n') {
      leaveTag();
      return false;
    }
    return true;
  }

  @Override
  public void leaveTag() {
    seek(remembered);
    depth--;
  }

  @Override
  public Object bookmark() {
    return new int[] {position(), depth};
  }

  @Override
  public void returnTo(Object bookmark) {
    int[] place = (int[]) bookmark;
    seek(place[0]);
    depth = place[1];
  }

  @Override
  public int place() {
    return position();
  }

  @Override
  public String textAt(int place) {
    return JsonStrings.textAt(this, place);
  }

  @Override
  public long progress() {
    return position();
  }

  @Override
  public void finish() {
    requireEnd();
  }

  @Override
  public FatalViolation firstOf(FatalViolation found) {
    if (lookahead != null && found.violation.isBuiltIn("malformed_json")) {
      try {
        rewind();
        skipValue(0, limits.options.maxDepth);
      } catch (FatalViolation | StackOverflowError first) {
        return FatalViolation.of(first);
      }
    }
    return found;
  }
}
