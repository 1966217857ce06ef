package dev.trueshape.spi;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * A position in the data being validated, and the violations found so far. One call on a validator
 * has one cursor, which is over JSON text or over a tree.
 *
 * <p>A method named {@code read} consumes one value. If that value is wrong, the method reports a
 * violation and returns null or zero, and reading goes on. Where reading cannot go on, the cursor
 * throws, and only the runtime catches.
 */
public abstract class Cursor {
  /** What {@link #nextKey} returns after an object's last member. */
  public static final int END = -1;

  /** For the runtime only. */
  protected Cursor() {}

  // Looking at the next value.

  /** Returns the next value as it stands in a tree, without consuming it; null for JSON text. */
  public abstract @Nullable Object instance();

  /** Consumes the next value if it is null. */
  public abstract boolean skipNull();

  /** Consumes the next value if coercion is on and it is blank text. */
  public abstract boolean skipBlank();

  /**
   * Consumes the next value if it is an empty optional or an absent patch. If it is another
   * optional or patch, its content becomes the next value.
   */
  public abstract boolean skipAbsent();

  /**
   * Returns the index of the variant that the next value is, without consuming it. If there is
   * none, reports that, consumes the value and returns a negative number.
   */
  public abstract int peekVariant(Variants variants);

  /**
   * Makes the tag of the next object the next value, until {@link #leaveTag}. Returns false, and
   * does nothing, if the tag is absent or null.
   */
  public abstract boolean enterTag(Variants.Tags tags);

  /** Returns to the object whose tag was entered. */
  public abstract void leaveTag();

  // Scalars.

  /** Reads a boolean. */
  public abstract boolean readBoolean();

  /** Reads a string of one UTF-16 unit. */
  public abstract char readChar();

  /** Reads a string. */
  public abstract @Nullable String readString();

  /** Reads a whole number that fits a byte. */
  public abstract byte readByte();

  /** Reads a whole number that fits a short. */
  public abstract short readShort();

  /** Reads a whole number that fits an int. */
  public abstract int readInt();

  /** Reads a whole number that fits a long. */
  public abstract long readLong();

  /** Reads a whole number. */
  public abstract @Nullable BigInteger readBigInteger();

  /** Reads a number as the nearest float. */
  public abstract float readFloat();

  /** Reads a number as the nearest double. */
  public abstract double readDouble();

  /** Reads a number with all of its digits. */
  public abstract @Nullable BigDecimal readBigDecimal();

  /** Reads the standard text of a type such as {@code UUID}. */
  public abstract <T> @Nullable T readText(TextType<T> type);

  /**
   * Reads a number of one of the JDK's classes, from a number or from a string that holds one. A
   * wrong one is zero if the class is a box.
   */
  public abstract <N extends Number> @Nullable N readQuoted(Class<N> type);

  /** Reads seconds since 1970, which may have a fraction. */
  public abstract @Nullable Instant readEpochSeconds();

  /** Reads whole milliseconds since 1970. */
  public abstract @Nullable Instant readEpochMillis();

  /** Does as {@link #readEpochSeconds} or {@link #readEpochMillis}, for a {@code Date}. */
  public abstract @Nullable Date readEpochDate(boolean millis);

  /** Reads the name or the number of an enum constant. */
  public abstract <E extends Enum<E>> @Nullable E readEnum(EnumNames<E> names);

  /** Consumes the next value if it is a string: the bare tag by which a variant was chosen. */
  public abstract boolean skipBareTag();

  /** Reads any value at all. */
  public abstract @Nullable Object readAny();

  /** Reads an instance of a functional interface, which only a tree can hold. */
  public abstract <F> @Nullable F readCallback(Class<? super F> type);

  // Containers. Each that was begun is closed by end().

  /** Opens an object whose members are a record's components, or reports why not. */
  public abstract boolean beginRecord(Keys keys);

  /**
   * Moves to the value of the record's next component and returns that component's index. Unknown
   * and repeated keys are dealt with on the way. After the last member, reports the required keys
   * that were absent and returns {@link #END}.
   */
  public abstract int nextKey();

  /**
   * A short cut for keys that come in the declared order: for the first component when its record
   * was just begun, and for any other when a value was just read. Does as {@link #nextKey} and
   * returns true if it is plain to see that this key is next. Otherwise does nothing.
   */
  public abstract boolean nextKeyIs(Keys.Key key);

  /** Returns the key of the member that goes to a record's {@code @Rest} component. */
  public abstract @Nullable String restKey();

  /**
   * Opens a record that has flattened components, or reports why not. Each is then read after
   * {@link #atPart}, and the record's own keys after {@link #endParts}.
   */
  public abstract boolean beginHolder(Keys keys);

  /**
   * Moves to a flattened component of the open record, and makes the record's object the next value
   * again. Returns false if the component is hidden, and so is to be left alone.
   */
  public abstract boolean atPart(int component);

  /** Does as {@link #atPart}, but also returns false if the object has none of the part's keys. */
  public abstract boolean atOptionalPart(int component);

  /** Moves on from the last flattened component to the open record's own. */
  public abstract void endParts();

  /** Opens an array whose items are a tuple's components, or reports why not. */
  public abstract boolean beginTuple(int components);

  /** Consumes what is left of a tuple. A wrong length replaces all that its items reported. */
  public abstract void requireLength(int min, int max);

  /** Opens an array, or reports why not. */
  public abstract boolean beginArray();

  /** Opens an array, or takes any other value but null for its one item. */
  public abstract boolean beginOneOrMany();

  /** Moves to the next item of an array or tuple, if it has one. */
  public abstract boolean nextItem();

  /** Opens an object whose members are a map's entries, or reports why not. */
  public abstract boolean beginMap();

  /** Moves to the key of a map's next entry, if it has one. The key is then read as a value is. */
  public abstract boolean nextEntry();

  /** Gives the name in the data of an entry whose key a tree holds in its Java type. */
  public abstract void nameEntry(@Nullable Object name);

  /** Returns a collector for the items of the open array. */
  public abstract <E extends @Nullable Object> SetBuilder<E> newSet();

  /** Returns a collector for the entries of the open map, or the rest of the open record. */
  public abstract <K, V extends @Nullable Object> MapBuilder<K, V> newMap();

  /** Closes the open container and returns how many items or entries it had. */
  public abstract int end();

  // Existing instances. Each that was entered is closed by end().

  /** Opens an existing record. */
  public abstract void enterRecord(Keys keys);

  /** Opens an existing tuple. */
  public abstract void enterTuple(int components);

  /** Opens an existing collection or array. */
  public abstract void enterArray();

  /** Opens an existing map. */
  public abstract void enterMap();

  /** Moves to a component of the open record or tuple. */
  public abstract Cursor at(int component);

  /** Moves to the key of a component of the record that is being read, though it was absent. */
  public abstract Cursor atKeyOf(int component);

  /** Moves to the next item of the open collection, or of the open tuple's rest. */
  public abstract Cursor atNextItem();

  /** Moves to the next entry of the open map, or of the open record's rest. */
  public abstract Cursor atNextEntry(@Nullable Object name);

  /** Moves to the rest of the open record or tuple as a whole, which has no name in the data. */
  public abstract Cursor atRest();

  /** Returns whether a component of the open record counts: it does not if writing will hide it. */
  public abstract boolean asksFor(int component);

  /** Returns whether the value is checked in order to be written. */
  public abstract boolean isWriting();

  /** Returns whether an existing value is a {@code type}, or reports why not. */
  public abstract boolean expect(@Nullable Object value, Class<?> type);

  /**
   * Does as {@link #expect}, and holds a {@code BigDecimal} or {@code BigInteger} against the limit
   * on digits. Kept apart so that the other stays small enough to be inlined.
   */
  public abstract boolean expectWithinLimit(@Nullable Object value, Class<?> type);

  /** Does as {@link #expect}, but returns false for a record that was rechecked in this call. */
  public abstract boolean expectRecord(@Nullable Object value, Class<?> type);

  /**
   * Does as {@link #expect} for a type that travels as text. A value that is about to be written
   * must also be the one that its text is read as.
   */
  public abstract boolean expectText(@Nullable Object value, Class<?> type);

  /** Does as {@link #expectText(Object, Class)} for a type that has a text of its own. */
  public abstract boolean expectText(@Nullable Object value, TextType<?> type);

  /** Returns whether an existing float or double is finite, or reports that it is not. */
  public abstract boolean expectFinite(double value);

  /** Checks the existing value of an {@code Object}. */
  public abstract void checkAny(@Nullable Object value);

  /** Checks an existing instance of a functional interface. */
  public abstract void checkCallback(@Nullable Object value, Class<?> type);

  /** Checks that an existing variant's own tag would choose that variant. */
  public abstract void checkTag(@Nullable Object tag, Variants.Tags tags);

  /** Notes that a record holds something else than it was given, for {@link #wasChanged}. */
  public abstract void noteChanged(Object record);

  /** Returns whether a record is the last one that was noted as changed. */
  public abstract boolean wasChanged(Object record);

  // Violations.

  /** Returns a mark for {@link #isCleanSince}. */
  public abstract int mark();

  /** Returns whether nothing was reported since the mark was taken. */
  public abstract boolean isCleanSince(int mark);

  /**
   * Returns whether the current value is whole: since the mark, only its constraints have failed.
   */
  public abstract boolean isWholeSince(int mark);

  /** Returns whether one component of the open record or tuple is valid. */
  public abstract boolean isValid(int component);

  /** Returns whether every component of the open record or tuple is valid. */
  public abstract boolean isComplete();

  /** Reports a violation at the current value. */
  public abstract void report(Fault fault);

  /** Reports that a rule of the open record or tuple failed, at the record itself. */
  public abstract void reportRule(Fault fault);

  /** Reports that a rule of the open record or tuple failed, at a component. */
  public abstract void reportRule(int component, Fault fault);

  /** Reports that a rule of the open record or tuple failed, at a name that is no component's. */
  public abstract void reportRule(String name, Fault fault);

  // Constraints that answer to the options.

  /** Returns whether the whole text matches, within the work that one call may spend. */
  public abstract boolean matches(TextPattern pattern, String text);

  /** Compares a date or time with the present, at that value's own precision. */
  public abstract int compareToNow(TemporalAccessor value);

  /** Returns the number that text spells, or null if it spells none. */
  public abstract @Nullable BigDecimal decimalOf(String text);

  /** Runs a user's validator on the current value, which may be null. */
  public abstract void apply(CustomConstraint constraint, @Nullable Object value);

  /** Runs a user's validator on the open record or tuple. */
  public abstract void applyToRecord(CustomConstraint constraint, Object record);

  /** Reports each item of the current value, which may be null, that equals an earlier one. */
  public abstract void requireUnique(@Nullable Collection<?> items);
}
