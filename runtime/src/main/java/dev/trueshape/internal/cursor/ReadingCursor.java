package dev.trueshape.internal.cursor;

import dev.trueshape.ValidationOptions;
import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Step;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.MapBuilder;
import dev.trueshape.spi.SetBuilder;
import dev.trueshape.spi.TextType;
import dev.trueshape.spi.Variants;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The reading that both cursors share. Each supplies a few ways to move through its input, and may
 * put a quick path for the common case in front of a method here.
 */
public abstract class ReadingCursor extends CheckingCursor {
  final boolean coercing;

  /** Whether the input is text that was just written, which lacks its hidden components. */
  final boolean readingBack;

  /** How many sets are being collected, which will hash all that is read until then. */
  int openSets;

  ReadingCursor(ValidationOptions options, boolean readingBack) {
    super(options);
    // Coercion would take a written blank for an absent value.
    this.coercing = options.coercion() && !readingBack;
    this.readingBack = readingBack;
  }

  /** Returns the kind of the next value. */
  abstract Kind peekKind();

  /** Consumes the next value. */
  abstract void skipValue();

  /** Consumes the next value and returns it as a tree would hold it; a container may be emptied. */
  abstract @Nullable Object take();

  /** Does as {@link #take}, but gives the item of an array of exactly one scalar. */
  abstract @Nullable Object takeUnwrapped();

  /** Returns whether the next value is blank text, or an array of exactly that. */
  abstract boolean peekBlank();

  /** Returns the next value in the form of a tag, without consuming it. */
  abstract @Nullable Object peekScalar();

  /** Returns how many items the next value, an array, has. */
  abstract int countItems();

  /** Returns how often the next value, an object, has each of some keys. */
  abstract int[] countKeys(NameIndex keys);

  /** Returns what the tag of the next value, an object, chooses. */
  abstract int peekTag(TagTable tags);

  /** Opens the next value if it is of a kind, and returns its frame. */
  abstract @Nullable Frame open(Kind kind, int what);

  /** Moves to the next item of the open array, if it has one. */
  abstract boolean advanceItem(Frame array);

  /** Moves from a map's key, which was read, to its value. */
  abstract void advanceToValue();

  /** Returns a measure of the input consumed so far. */
  abstract long progress();

  /** Checks that nothing follows the root value. */
  public abstract void finish();

  /** Returns whether coercion is on and the next value is blank text. */
  public final boolean isOnCoercedBlank() {
    return coercing && peekBlank();
  }

  @Override
  public final boolean skipBlank() {
    boolean blank = isOnCoercedBlank();
    if (blank) {
      skipValue();
    }
    return blank;
  }

  @Override
  public final int peekVariant(Variants variants) {
    Kind kind = peekKind();
    if (variants instanceof TagTable tags && kind == Kind.OBJECT) {
      int choice = peekTag(tags);
      return choice >= 0 ? choice : refuseTag(tags, choice);
    }
    if (variants instanceof ShapeTable shapes && kind != Kind.NULL) {
      int choice = shapes.choose(this, kind);
      if (choice < 0) {
        report(shapes.failure(kind));
        skipValue();
      }
      return choice;
    }
    refuse("object");
    return -1;
  }

  private int refuseTag(TagTable tags, int choice) {
    // Whichever of two tags comes first, the answer must be the same.
    boolean repeated = countKeys(tags.key)[0] > 1;
    reportWithin(
        new Step(tags.key.name(0), Step.TAG, 0),
        repeated ? Finding.of("duplicate_key") : tags.failure(choice));
    skipValue();
    return choice;
  }

  /** Opens a frame whose one member is a tag, so that what is wrong with the tag has its path. */
  final Frame.Details pushTag(TagTable tags) {
    Frame object = push(Frame.MAP);
    object.position = 0;
    object.details().key = tags.key.name(0);
    return object.details();
  }

  /** Consumes the next value, and reports that it is not of the kind expected. */
  private void refuse(String expected) {
    // Any shorter, and C1 inlines this into each reader, where a level then takes a fifth more
    // stack.
    Kind found = coercing && peekBlank() ? Kind.NULL : peekKind();
    skipValue();
    reportKind(expected, found);
  }

  /** Consumes the next value for a scalar that is not a string. Blank text may count as absent. */
  final @Nullable Object takeScalar() {
    if (!coercing || isOnKey()) {
      return take();
    }
    Object value = takeUnwrapped();
    return value instanceof String text && text.isBlank() ? null : value;
  }

  private @Nullable Object takeText() {
    return coercing ? takeUnwrapped() : take();
  }

  @Override
  public boolean readBoolean() {
    return Scalars.toBoolean(this, takeScalar());
  }

  @Override
  public final char readChar() {
    // A space or a tab is a character like any other, so it is not taken for absent.
    Object value = takeText();
    boolean blank =
        coercing && value instanceof String text && text.length() != 1 && text.isBlank();
    return Scalars.toChar(this, blank ? null : value);
  }

  @Override
  public @Nullable String readString() {
    return Scalars.toText(this, takeText());
  }

  /** Reads a whole number within a range. */
  long readWhole(long min, long max) {
    return Numbers.toLong(this, takeScalar(), min, max);
  }

  @Override
  public final byte readByte() {
    return (byte) readWhole(Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Override
  public final short readShort() {
    return (short) readWhole(Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Override
  public final int readInt() {
    return (int) readWhole(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public final long readLong() {
    return readWhole(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public final @Nullable BigInteger readBigInteger() {
    return Numbers.toBigInteger(this, takeScalar());
  }

  @Override
  public final float readFloat() {
    return (float) Numbers.toFloatingPoint(this, takeScalar(), true);
  }

  @Override
  public double readDouble() {
    return Numbers.toFloatingPoint(this, takeScalar(), false);
  }

  @Override
  public @Nullable BigDecimal readBigDecimal() {
    return Numbers.toBigDecimal(this, takeScalar());
  }

  @Override
  public final <T> @Nullable T readText(TextType<T> type) {
    return Scalars.toTextType(
        this, instance() instanceof byte[] ? take() : takeScalar(), (StandardText<T>) type);
  }

  @Override
  public <E extends Enum<E>> @Nullable E readEnum(EnumNames<E> names) {
    return Scalars.toEnum(this, takeScalar(), EnumTable.of(names));
  }

  @Override
  @SuppressWarnings("unchecked") // A function's type arguments cannot be tested without calling it.
  public final <F> @Nullable F readCallback(Class<? super F> type) {
    Object value = instance();
    if (type.isInstance(value)) {
      return (F) value;
    }
    refuse("function");
    return null;
  }

  @Override
  public final boolean beginRecord(Keys keys) {
    Frame record = open(Kind.OBJECT, Frame.RECORD);
    if (record == null) {
      refuse("object");
      return false;
    }
    record.setKeys((KeyTable) keys);
    return true;
  }

  @Override
  public final @Nullable String restKey() {
    return Scalars.toText(this, frame().details().key);
  }

  @Override
  public final boolean beginTuple(int components) {
    Frame tuple = open(Kind.ARRAY, Frame.ARRAY);
    if (tuple == null) {
      refuse("array");
      return false;
    }
    tuple.count = components - 1;
    return true;
  }

  @Override
  public final void requireLength(int min, int max) {
    while (nextItem()) {
      skipValue();
    }
    int length = frame().position + 1;
    if (length < min || length > max) {
      abandon();
      reportAt(null, wrongLength(min, max));
    }
  }

  /** Returns the finding that a tuple's length is outside a range. */
  public static Finding wrongLength(int min, int max) {
    if (max == Integer.MAX_VALUE) {
      return Finding.of(min == 1 ? "tuple_length.open.one" : "tuple_length.open", "min", min);
    }
    String exact = min == 1 ? "tuple_length.one" : "tuple_length";
    return Finding.of(min == max ? exact : "tuple_length.range", "min", min, "max", max);
  }

  @Override
  public final boolean beginArray() {
    if (open(Kind.ARRAY, Frame.ARRAY) != null) {
      return true;
    }
    if (coercing && peekKind() != Kind.OBJECT && peekKind() != Kind.NULL && !peekBlank()) {
      push(Frame.LONE);
      return true;
    }
    refuse("array");
    return false;
  }

  @Override
  public final boolean nextItem() {
    Frame array = frame();
    if (array.is(Frame.LONE | Frame.ENDED)) {
      if (array.is(Frame.ENDED)) {
        return false;
      }
      array.set(Frame.ENDED);
    } else if (!advanceItem(array)) {
      array.set(Frame.ENDED);
      return false;
    }
    array.position++;
    return true;
  }

  @Override
  public final boolean beginMap() {
    if (open(Kind.OBJECT, Frame.MAP) != null) {
      return true;
    }
    refuse("object");
    return false;
  }

  @Override
  public final void nameEntry(@Nullable Object name) {
    // A key that came as text keeps the spelling it came in, which may be an alias.
    Frame.Details entry = frame().details();
    if (name != null && entry.key != null && !(entry.key instanceof String)) {
      entry.key = name;
    }
  }

  @Override
  public final <E extends @Nullable Object> SetBuilder<E> newSet() {
    return new SetCollector<>(this);
  }

  @Override
  public final <K, V extends @Nullable Object> MapBuilder<K, V> newMap() {
    return new MapCollector<>(this);
  }

  /** Reads the next value, an object of any values. They count as a tree for the limits. */
  @SuppressWarnings("NullAway") // It does not see that the builder's values are nullable.
  final Map<String, @Nullable Object> readAnyMap() {
    beginMap();
    MapBuilder<String, @Nullable Object> entries = newMap();
    while (nextEntry()) {
      if (entries.key(readString())) {
        countValues(1);
        entries.value(readAny());
      }
    }
    return end() == 0 ? Collections.emptyMap() : entries.build();
  }

  /** Reads the next value, an array of any values. They count as a tree for the limits. */
  final List<@Nullable Object> readAnyList() {
    beginArray();
    List<@Nullable Object> items = new ArrayList<>();
    while (nextItem()) {
      countValues(1);
      items.add(readAny());
    }
    return end() == 0 ? Collections.emptyList() : Collections.unmodifiableList(items);
  }
}
