package dev.trueshape.internal.source;

import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.json.UsualTextReader;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.limit.NumberLimit;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.value.Numbers;
import dev.trueshape.internal.value.Trees;
import dev.trueshape.internal.violation.FatalViolation;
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

/** The values of a tree of maps, collections, arrays, scalars and existing instances. */
public final class TreeSource implements Source {
  private final Limits limits;
  private @Nullable Object next;

  /** The last absent key, the value of an entry, or the object whose tag was entered. */
  private @Nullable Object remembered;

  /** The members of the innermost open container that are still to come. */
  private @Nullable Iterator<?> members;

  private @Nullable Outer outer;

  /** The members that are still to come in a container around that one. */
  private static final class Outer {
    final Iterator<?> members;
    final @Nullable Outer outer;

    Outer(Iterator<?> members, @Nullable Outer outer) {
      this.members = members;
      this.outer = outer;
    }
  }

  /** Starts at the root value. */
  public TreeSource(@Nullable Object root, Limits limits) {
    this.next = root;
    this.limits = limits;
  }

  @Override
  public @Nullable Object instance() {
    return next;
  }

  /** Puts what the next value wraps in its place. */
  public void unwrapTo(@Nullable Object content) {
    next = content;
  }

  @Override
  public Kind peekKind() {
    return next instanceof Map ? Kind.OBJECT : Kind.of(next);
  }

  @Override
  public boolean peekBlank() {
    return Trees.unwrap(next) instanceof String text && text.isBlank();
  }

  @Override
  public boolean skipNull() {
    return next == null;
  }

  @Override
  public boolean skipEmpty() {
    if (next instanceof Optional<?> optional) {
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
  public void skipValue() {
    // A tree has no syntax to check.
  }

  @Override
  public void passValue() {
    // Nor does it have to be moved through.
  }

  @Override
  public @Nullable Object take() {
    return next;
  }

  @Override
  public @Nullable Object takeUnwrapped() {
    return Trees.unwrap(next);
  }

  @Override
  public @Nullable Boolean tryBoolean() {
    return next instanceof Boolean truth ? truth : null;
  }

  @Override
  public @Nullable String tryString() {
    return next instanceof String text ? text : null;
  }

  @Override
  public <T> @Nullable T tryText(StandardText<T> type) {
    return next instanceof String text && text.length() <= StandardText.MAX_SHORT_TEXT
        ? type.fromUsual(UsualTextReader.tryParse(text, type.type))
        : null;
  }

  @Override
  public int tryName(NameIndex names) {
    return next instanceof String text ? names.indexOf(text) : NameIndex.ABSENT;
  }

  @Override
  public long tryLong(long min, long max) {
    long value =
        next instanceof Integer || next instanceof Long ? ((Number) next).longValue() : NO_LONG;
    return value >= min && value <= max ? value : NO_LONG;
  }

  @Override
  public double tryDouble() {
    return next instanceof Double value && Double.isFinite(value) ? value : Double.NaN;
  }

  @Override
  public @Nullable BigDecimal tryDecimal() {
    return next instanceof BigDecimal value
        ? NumberLimit.requireExact(value, limits.options)
        : null;
  }

  @Override
  public boolean openArray() {
    Object value = next;
    if (value == null || !(value instanceof Collection || value.getClass().isArray())) {
      return false;
    }
    push(Trees.items(value));
    return true;
  }

  @Override
  public boolean openObject() {
    if (!(next instanceof Map<?, ?> map)) {
      return false;
    }
    push(Trees.entries(map));
    return true;
  }

  private void push(Iterator<?> opened) {
    if (members != null) {
      outer = new Outer(members, outer);
    }
    members = opened;
  }

  private void pop() {
    if (outer == null) {
      members = null;
    } else {
      members = outer.members;
      outer = outer.outer;
    }
  }

  @Override
  public boolean nextItem() {
    Iterator<?> items = Objects.requireNonNull(members);
    try {
      if (items.hasNext()) {
        limits.countValues(1);
        next = items.next();
        return true;
      }
    } catch (Throwable e) {
      throw FatalViolation.ofContainer(e);
    }
    pop();
    return false;
  }

  private Map.@Nullable Entry<?, ?> nextMember() {
    Iterator<?> entries = Objects.requireNonNull(members);
    try {
      if (entries.hasNext()) {
        limits.countValues(1);
        return (Map.Entry<?, ?>) Objects.requireNonNull(entries.next());
      }
    } catch (Throwable e) {
      throw FatalViolation.ofContainer(e);
    }
    pop();
    return null;
  }

  @Override
  public int nextKey(NameIndex names, int expected) {
    Map.Entry<?, ?> entry = nextMember();
    if (entry == null) {
      return END;
    }
    Object name = entry.getKey();
    next = entry.getValue();
    int key = name instanceof String text ? names.indexOf(text, expected) : NameIndex.ABSENT;
    if (key == NameIndex.ABSENT) {
      remembered = name;
    }
    return key;
  }

  @Override
  public @Nullable Object absentKey() {
    return remembered;
  }

  @Override
  public boolean nextEntry() {
    Map.Entry<?, ?> entry = nextMember();
    if (entry == null) {
      return false;
    }
    next = entry.getKey();
    remembered = entry.getValue();
    return true;
  }

  @Override
  public void moveToValue() {
    next = remembered;
  }

  // Looking ahead counts no values, but must still end in a container that does not.

  @Override
  public int countItems() {
    int count = 0;
    for (Iterator<?> items = Trees.items(Objects.requireNonNull(next));
        items.hasNext();
        items.next()) {
      limits.requireRoomFor(++count);
    }
    return count;
  }

  @Override
  public int[] countKeys(NameIndex keys) {
    int[] counts = new int[keys.size()];
    Iterator<? extends Map.Entry<?, ?>> entries = entriesOfNext();
    for (long seen = 1; entries.hasNext(); seen++) {
      limits.requireRoomFor(seen);
      int key =
          entries.next().getKey() instanceof String name ? keys.indexOf(name) : NameIndex.ABSENT;
      if (key != NameIndex.ABSENT) {
        counts[key]++;
      }
    }
    return counts;
  }

  @Override
  public @Nullable Object peekAsTag() {
    return Numbers.asTag(next, limits.options);
  }

  @Override
  public int peekChoice(TagTable tags) {
    return next instanceof Map
        ? tags.choose(Numbers.asTag(findTag(tags), limits.options))
        : TagTable.NO_OBJECT;
  }

  /** Walks the entries, as {@code Map.get} may throw for a string or match it loosely. */
  private @Nullable Object findTag(TagTable tags) {
    Iterator<? extends Map.Entry<?, ?>> entries = entriesOfNext();
    for (long seen = 1; entries.hasNext(); seen++) {
      limits.requireRoomFor(seen);
      Map.Entry<?, ?> entry = entries.next();
      if (tags.key.name(0).equals(entry.getKey())) {
        return entry.getValue();
      }
    }
    return null;
  }

  private Iterator<? extends Map.Entry<?, ?>> entriesOfNext() {
    return Trees.entries((Map<?, ?>) Objects.requireNonNull(next));
  }

  @Override
  public boolean enterTag(TagTable tags) {
    Object tag = next instanceof Map ? findTag(tags) : null;
    if (tag == null) {
      return false;
    }
    remembered = next;
    next = tag;
    return true;
  }

  @Override
  public void leaveTag() {
    next = remembered;
  }

  @Override
  public Object bookmark() {
    return new @Nullable Object[] {next, members, outer};
  }

  @Override
  public void returnTo(Object bookmark) {
    Object[] state = (Object[]) bookmark;
    next = state[0];
    members = (Iterator<?>) state[1];
    outer = (Outer) state[2];
  }

  @Override
  public int place() {
    return 0;
  }

  @Override
  public String textAt(int place) {
    throw new IllegalArgumentException("A tree has no places");
  }

  @Override
  public long progress() {
    return limits.values();
  }

  @Override
  public void finish() {
    // Nothing can follow the root of a tree.
  }

  @Override
  public FatalViolation firstOf(FatalViolation found) {
    return found;
  }
}
