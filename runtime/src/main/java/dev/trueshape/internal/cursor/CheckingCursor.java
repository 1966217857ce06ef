package dev.trueshape.internal.cursor;

import dev.trueshape.ValidationOptions;
import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Step;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.text.BoundedPattern;
import dev.trueshape.internal.text.Decimals;
import dev.trueshape.internal.text.LinearPattern;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.TextPattern;
import dev.trueshape.spi.Variants;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of a cursor that walks existing instances and tests constraints. It reads nothing. */
abstract class CheckingCursor extends TrackingCursor {
  /**
   * The records that were checked once more after they were built. One that holds them does not
   * check them a third time, so the work does not grow with the depth of records that change.
   */
  private @Nullable Set<Object> rechecked;

  private @Nullable Object changed;

  CheckingCursor(ValidationOptions options) {
    super(options);
  }

  @Override
  public final void enterRecord(Keys keys) {
    KeyTable table = (KeyTable) keys;
    push(Frame.RECORD | Frame.EXISTING).setKeys(table);
    countValues(table.components);
  }

  @Override
  public final void enterTuple(int components) {
    push(Frame.ARRAY).count = components - 1;
    countValues(components);
  }

  @Override
  public final void enterArray() {
    push(Frame.ARRAY);
  }

  @Override
  public final void enterMap() {
    push(Frame.MAP);
  }

  @Override
  public final Cursor at(int component) {
    Frame open = frame();
    open.position = component;
    open.onRest = false;
    return this;
  }

  @Override
  public final Cursor atNextItem() {
    Frame open = frame();
    open.position = Math.max(open.position + 1, open.count);
    open.onRest = false;
    countValues(1);
    return this;
  }

  @Override
  public final Cursor atNextEntry(@Nullable Object name) {
    Frame open = frame();
    open.details().key = name;
    open.onRest = false;
    if (open.is(Frame.MAP)) {
      open.position++;
    } else {
      open.position = Frame.IN_REST;
      open.count++;
      if (name instanceof String key && open.keys().names.indexOf(key) != NameIndex.ABSENT) {
        report(Finding.of("duplicate_key"));
      }
    }
    countValues(1);
    return this;
  }

  @Override
  public final Cursor atRest() {
    frame().onRest = true;
    return this;
  }

  @Override
  public boolean asksFor(int component) {
    return true;
  }

  @Override
  public final void noteChanged(Object record) {
    changed = record;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public final boolean wasChanged(Object record) {
    return record == changed;
  }

  /** Starts to check a record that was just built, and returns what {@link #endRecheck} needs. */
  public final long beginRecheck() {
    long counted = values;
    values = 0; // Those of the input were counted once already.
    return counted;
  }

  /** Ends that check. */
  public final void endRecheck(Object record, long counted) {
    values = counted;
    if (rechecked == null) {
      rechecked = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    rechecked.add(record);
  }

  @Override
  public final boolean expectRecord(@Nullable Object value, Class<?> type) {
    return expect(value, type) && (rechecked == null || !rechecked.contains(value));
  }

  @Override
  public final boolean expect(@Nullable Object value, Class<?> type) {
    if (!type.isInstance(value)) {
      reportNotA(type, value);
      return false;
    }
    return true;
  }

  @Override
  public final boolean expectWithinLimit(@Nullable Object value, Class<?> type) {
    if (!expect(value, type)) {
      return false;
    } else if (type == BigDecimal.class || type == BigInteger.class) {
      Numbers.requireWithinLimit(this, Decimals.of((Number) Objects.requireNonNull(value)));
    }
    return true;
  }

  @Override
  public boolean expectText(@Nullable Object value, Class<?> type) {
    return expect(value, type);
  }

  /** Returns whether an existing value is read back from its text, or reports that it is not. */
  final boolean expectToReadBack(Object value) {
    if (StandardText.readsBack(value)) {
      return true;
    }
    String type = value.getClass().getSimpleName();
    report(Finding.of("type.text", "expected", type, "found", Kind.OTHER.label()));
    return false;
  }

  private void reportNotA(Class<?> type, @Nullable Object value) {
    Kind expected = Kind.ofType(type);
    if (value != null && (expected == Kind.OTHER || expected == Kind.of(value))) {
      report(
          Finding.of(
              "type.instance", "expected", type.getSimpleName(), "found", Kind.of(value).label()));
    } else {
      reportKind(expected.label(), Kind.of(value));
    }
  }

  @Override
  public final boolean expectFinite(double value) {
    if (Double.isFinite(value)) {
      return true;
    }
    report(Finding.of("type.finite", "expected", "number", "found", Kind.OTHER.label()));
    return false;
  }

  @Override
  public void checkAny(@Nullable Object value) {
    // Any value at all will do, unless it is about to be written.
  }

  @Override
  public void checkCallback(@Nullable Object value, Class<?> type) {
    expect(value, type);
  }

  @Override
  public final void checkTag(@Nullable Object tag, Variants.Tags tags) {
    TagTable table = (TagTable) tags;
    int choice = tag == null ? TagTable.MISSING : table.choose(Numbers.asTag(this, tag));
    if (choice < 0) {
      reportAt(new Step(table.key.name(0), Step.TAG, 0), table.failure(choice));
    }
  }

  @Override
  public final boolean matches(TextPattern pattern, String text) {
    return pattern instanceof LinearPattern linear
        ? OutOfLine.matches(linear, text)
        : ((BoundedPattern) pattern).matches(text, budget());
  }

  @Override
  public final int compareToNow(TemporalAccessor value) {
    Clock clock = options.clock();
    if (value instanceof LocalDate date) {
      return date.compareTo(LocalDate.now(clock));
    } else if (value instanceof LocalDateTime dateTime) {
      return dateTime.compareTo(LocalDateTime.now(clock));
    } else if (value instanceof LocalTime time) {
      return time.compareTo(LocalTime.now(clock));
    } else if (value instanceof OffsetTime time) {
      OffsetTime now = OffsetTime.now(clock);
      return time.isEqual(now) ? 0 : time.compareTo(now);
    } else if (value instanceof MonthDay day) {
      return day.compareTo(MonthDay.now(clock));
    } else if (value instanceof YearMonth month) {
      return month.compareTo(YearMonth.now(clock));
    } else if (value instanceof Year year) {
      return year.compareTo(Year.now(clock));
    }
    return Instant.from(value).compareTo(clock.instant());
  }

  @Override
  public final @Nullable BigDecimal decimalOf(String text) {
    Numbers.requireShort(this, new Numeral(text));
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  /** Reports each part of an existing value that has no JSON form. */
  final void checkWritable(@Nullable Object value) {
    Kind kind = value instanceof byte[] ? Kind.STRING : Kind.of(value);
    if (value instanceof Map<?, ?> map) {
      enterMap();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        atNextEntry(entry.getKey()).expect(entry.getKey(), String.class);
        checkWritable(entry.getValue());
      }
      end();
    } else if (value != null && kind == Kind.ARRAY) {
      enterArray();
      for (Iterator<?> items = Trees.items(value); items.hasNext(); ) {
        atNextItem();
        checkWritable(items.next());
      }
      end();
    } else if (value instanceof BigDecimal exact) {
      Numbers.requireWithinLimit(this, exact);
    } else if (kind == Kind.OTHER
        || (kind == Kind.NUMBER && Numbers.asNumber(this, value) == null)) {
      report(noJsonForm());
    } else if (value != null) {
      expectToReadBack(value);
    }
  }

  static Finding noJsonForm() {
    return Finding.of("type.json", "expected", "JSON", "found", Kind.OTHER.label());
  }
}
