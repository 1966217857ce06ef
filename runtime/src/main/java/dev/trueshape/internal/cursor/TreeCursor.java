package dev.trueshape.internal.cursor;

import dev.trueshape.Patch;
import dev.trueshape.ValidationOptions;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.spi.Keys;
import dev.trueshape.spi.Variants;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The cursor over a tree of maps, collections, arrays, scalars and existing instances. */
public final class TreeCursor extends ReadingCursor {
  private final boolean writing;
  private @Nullable Object next;

  /** What follows the key or the tag that the cursor is on: the entry's value, or the object. */
  private @Nullable Object pending;

  private TreeCursor(@Nullable Object root, ValidationOptions options, boolean writing) {
    super(options, false);
    this.next = root;
    this.writing = writing;
  }

  /**
   * Starts at the root value. A constructor would have this class loaded with each caller's, which
   * would slow the first validation of JSON.
   *
   * @param writing whether the value is about to be written, and so must have a JSON form
   */
  public static ReadingCursor over(
      @Nullable Object root, ValidationOptions options, boolean writing) {
    return new TreeCursor(root, options, writing);
  }

  @Override
  public @Nullable Object instance() {
    return next;
  }

  @Override
  Kind peekKind() {
    return next instanceof Map ? Kind.OBJECT : Kind.of(next);
  }

  @Override
  public boolean skipNull() {
    return next == null;
  }

  @Override
  public boolean skipAbsent() {
    if (next instanceof Patch<?> patch) {
      next = patch.isPresent() ? patch.get() : null;
      return patch.isAbsent();
    } else if (next instanceof Optional<?> optional) {
      next = optional.orElse(null);
    } else if (next instanceof OptionalInt optional) {
      next = optional.isPresent() ? optional.getAsInt() : null;
    } else if (next instanceof OptionalLong optional) {
      next = optional.isPresent() ? optional.getAsLong() : null;
    } else if (next instanceof OptionalDouble optional) {
      next = optional.isPresent() ? optional.getAsDouble() : null;
    } else {
      return false;
    }
    return next == null;
  }

  @Override
  void skipValue() {
    // A tree has no syntax to check.
  }

  @Override
  @Nullable Object take() {
    return next;
  }

  @Override
  @Nullable Object takeUnwrapped() {
    return Trees.unwrap(next);
  }

  @Override
  boolean peekBlank() {
    return Trees.unwrap(next) instanceof String text && text.isBlank();
  }

  @Override
  @Nullable Object peekScalar() {
    return Numbers.asTag(this, next);
  }

  @Override
  int countItems() {
    int count = 0;
    for (Iterator<?> items = Trees.items(Objects.requireNonNull(next));
        items.hasNext();
        items.next()) {
      requireWithinValues(++count);
    }
    return count;
  }

  @Override
  int[] countKeys(NameIndex keys) {
    int[] counts = new int[keys.size()];
    Iterator<? extends Map.Entry<?, ?>> entries = entriesOfNext();
    for (long seen = 1; entries.hasNext(); seen++) {
      requireWithinValues(seen);
      int key =
          entries.next().getKey() instanceof String name ? keys.indexOf(name) : NameIndex.ABSENT;
      if (key != NameIndex.ABSENT) {
        counts[key]++;
      }
    }
    return counts;
  }

  @Override
  int peekTag(TagTable tags) {
    return tags.choose(Numbers.asTag(this, findTag(tags)));
  }

  /** Walks the entries, as {@code Map.get} may throw for a string or match it loosely. */
  private @Nullable Object findTag(TagTable tags) {
    Iterator<? extends Map.Entry<?, ?>> entries = entriesOfNext();
    for (long seen = 1; entries.hasNext(); seen++) {
      requireWithinValues(seen);
      Map.Entry<?, ?> entry = entries.next();
      if (tags.key.name(0).equals(entry.getKey())) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** Looking ahead spends no values, but must still end in a container that does not. */
  private void requireWithinValues(long seen) {
    if (values + seen > options.maxValues()) {
      throw tooManyValues();
    }
  }

  private Iterator<? extends Map.Entry<?, ?>> entriesOfNext() {
    return Trees.entries((Map<?, ?>) Objects.requireNonNull(next));
  }

  @Override
  public boolean enterTag(Variants.Tags tags) {
    Object tag = next instanceof Map ? findTag((TagTable) tags) : null;
    if (tag == null) {
      return false;
    }
    pushTag((TagTable) tags);
    pending = next;
    next = tag;
    return true;
  }

  @Override
  public void leaveTag() {
    next = pending;
    end();
  }

  @Override
  public @Nullable String readString() {
    return next instanceof String text ? text : super.readString();
  }

  @Override
  long readWhole(long min, long max) {
    if (next instanceof Integer || next instanceof Long) {
      long value = ((Number) next).longValue();
      if (value >= min && value <= max) {
        return value;
      }
    }
    return super.readWhole(min, max);
  }

  @Override
  public double readDouble() {
    return next instanceof Double value && Double.isFinite(value) ? value : super.readDouble();
  }

  @Override
  public @Nullable BigDecimal readBigDecimal() {
    return next instanceof BigDecimal value
        ? Numbers.requireWithinLimit(this, value)
        : super.readBigDecimal();
  }

  @Override
  public @Nullable Object readAny() {
    checkAny(next);
    return next;
  }

  /**
   * Holds a value against the limits before a set hashes it, as it may be shared many times over.
   */
  private void weigh(@Nullable Object value) {
    Iterator<?> members;
    if (value instanceof Map<?, ?> map) {
      members = Trees.entries(map);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      weigh(entry.getKey());
      weigh(entry.getValue());
      return;
    } else if (value instanceof Collection<?> items) {
      members = items.iterator();
    } else {
      return;
    }
    enterArray();
    while (members.hasNext()) {
      countValues(1);
      weigh(members.next());
    }
    end();
  }

  @Override
  public void checkAny(@Nullable Object value) {
    if (writing) {
      checkWritable(value);
    } else if (openSets > 0) {
      weigh(value);
    }
  }

  @Override
  public boolean asksFor(int component) {
    return !writing || frame().keys().hidden.writes(component, options);
  }

  @Override
  public boolean expectText(@Nullable Object value, Class<?> type) {
    return expect(value, type) && (!writing || expectToReadBack(Objects.requireNonNull(value)));
  }

  @Override
  public void checkCallback(@Nullable Object value, Class<?> type) {
    if (expect(value, type) && writing) {
      report(noJsonForm());
    }
  }

  @Override
  @Nullable Frame open(Kind kind, int what) {
    Object value = next;
    Iterator<?> members;
    if (kind == Kind.OBJECT && value instanceof Map<?, ?> map) {
      members = Trees.entries(map);
    } else if (kind == Kind.ARRAY
        && value != null
        && (value instanceof Collection || value.getClass().isArray())) {
      members = Trees.items(value);
    } else {
      return null;
    }
    Frame opened = push(what);
    opened.members = members;
    return opened;
  }

  @Override
  public boolean nextKeyIs(Keys.Key key) {
    return false;
  }

  @Override
  public int nextKey() {
    return OutOfLine.findKey(this);
  }

  int findKey() {
    Frame record = frame();
    NameIndex names = record.keys().names;
    for (Map.Entry<?, ?> entry = nextEntryOf(record); entry != null; entry = nextEntryOf(record)) {
      Object name = entry.getKey();
      next = entry.getValue();
      int key =
          name instanceof String text ? names.indexOf(text, record.position + 1) : NameIndex.ABSENT;
      int component = Members.SKIP;
      if (key != NameIndex.ABSENT) {
        component = Members.declared(this, record, key);
      } else if (Members.wantsUndeclared(record)) {
        component = Members.undeclared(this, record, name);
      }
      if (component != Members.SKIP) {
        return component;
      }
    }
    return Members.end(this, record);
  }

  /** If the map throws here, that is reported at the map and not at its last entry. */
  private Map.@Nullable Entry<?, ?> nextEntryOf(Frame object) {
    Iterator<?> entries = Objects.requireNonNull(object.members);
    int position = object.position;
    object.position = Frame.NOWHERE;
    Map.Entry<?, ?> entry = null;
    if (entries.hasNext()) {
      countValues(1);
      entry = (Map.Entry<?, ?>) Objects.requireNonNull(entries.next());
    }
    object.position = position;
    return entry;
  }

  @Override
  boolean advanceItem(Frame array) {
    Iterator<?> items = Objects.requireNonNull(array.members);
    int position = array.position;
    array.position = Frame.NOWHERE;
    boolean more = items.hasNext();
    if (more) {
      countValues(1);
      next = items.next();
    }
    array.position = position;
    return more;
  }

  @Override
  public boolean nextEntry() {
    Frame map = frame();
    Map.Entry<?, ?> entry = nextEntryOf(map);
    if (entry == null) {
      return false;
    }
    next = entry.getKey();
    pending = entry.getValue();
    map.details().key = next;
    map.position++;
    map.set(Frame.ON_KEY);
    return true;
  }

  @Override
  void advanceToValue() {
    next = pending;
  }

  @Override
  String keyName(Frame.Details entry) {
    return Trees.nameOf(entry.key);
  }

  @Override
  long progress() {
    return values;
  }

  @Override
  public void finish() {
    // Nothing can follow the root of a tree.
  }
}
