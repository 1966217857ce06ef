package dev.trueshape.internal.source;

import dev.trueshape.internal.json.JsonNumbers;
import dev.trueshape.internal.json.NameIndex;
import dev.trueshape.internal.table.TagTable;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.FatalViolation;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A place in some data. A method named {@code peek} or {@code count} consumes nothing. One named
 * {@code try} is a short cut for the common case: it consumes the next value if that is plainly
 * what was asked for, and otherwise leaves it for {@link #take}. A container that is opened must be
 * read to its end.
 */
public sealed interface Source permits JsonSource, TreeSource {
  /** What {@link #nextKey} returns after an object's last member. */
  int END = -2;

  /** What {@link #tryLong} returns when it reads nothing. */
  long NO_LONG = JsonNumbers.NO_LONG;

  // Any value.

  /** Returns the next value as it stands in a tree, without consuming it; null for JSON text. */
  @Nullable Object instance();

  /** Returns the kind of the next value. */
  Kind peekKind();

  /** Returns whether the next value is blank text, or an array of exactly that. */
  boolean peekBlank();

  /** Consumes the next value if it is null. */
  boolean skipNull();

  /** Consumes the next value if it is an empty optional. Any other gives way to its content. */
  boolean skipEmpty();

  /** Consumes the next value. */
  void skipValue();

  /** Consumes the next value, which is read or skipped at another time, with the least work. */
  void passValue();

  /** Consumes the next value and returns it as a tree would hold it; a container may be emptied. */
  @Nullable Object take();

  /** Does as {@link #take}, but gives the item of an array of exactly one scalar. */
  @Nullable Object takeUnwrapped();

  // Short cuts.

  /** Returns a boolean, or null. */
  @Nullable Boolean tryBoolean();

  /** Returns a string, or null. */
  @Nullable String tryString();

  /** Returns the value of a type's usual text, or null. */
  <T> @Nullable T tryText(StandardText<T> type);

  /** Returns the index of a string among some names, or {@link NameIndex#ABSENT}. */
  int tryName(NameIndex names);

  /** Returns an integer within a range, or {@link #NO_LONG}. */
  long tryLong(long min, long max);

  /** Returns a finite double, or NaN. */
  double tryDouble();

  /** Returns a decimal within the limit, or null. */
  @Nullable BigDecimal tryDecimal();

  // Containers.

  /** Opens the next value if it is an array. */
  boolean openArray();

  /** Opens the next value if it is an object. */
  boolean openObject();

  /** Moves to the next item of the open array, or past its end. */
  boolean nextItem();

  /**
   * Moves to the value of the open object's next member, and returns the index of its key among
   * some names, {@link NameIndex#ABSENT} or {@link #END}. An index that is expected is tried first.
   */
  int nextKey(NameIndex names, int expected);

  /** Returns the key that {@link #nextKey} last found absent from its names. */
  @Nullable Object absentKey();

  /** Makes the key of the open object's next member the next value, or moves past the end. */
  boolean nextEntry();

  /** Moves on from such a key, which was consumed, to its value. */
  void moveToValue();

  // Looking into the next value, to choose a variant.

  /** Returns how many items the next value, an array, has. */
  int countItems();

  /** Returns how often the next value, an object, has each of some keys. */
  int[] countKeys(NameIndex keys);

  /** Returns the next value in the form of a tag. */
  @Nullable Object peekAsTag();

  /** Returns what the tag of the next value, an object, chooses. */
  int peekChoice(TagTable tags);

  /** Makes the next value's tag the next value, if it is an object whose tag is not null. */
  boolean enterTag(TagTable tags);

  /** Returns to the object whose tag was entered. */
  void leaveTag();

  /** Returns the state of this source before the next value, for {@link #returnTo}. */
  Object bookmark();

  /** Makes the value at a bookmark the next again, whatever was opened or consumed since. */
  void returnTo(Object bookmark);

  // The input as a whole.

  /** Returns the place of the next value, for {@link #textAt}; zero in a tree, which needs none. */
  int place();

  /** Returns the string that stands at a place. */
  String textAt(int place);

  /** Returns a measure of the input consumed so far. */
  long progress();

  /** Checks that nothing follows the root value. */
  void finish();

  /**
   * Returns what to report of a call that a violation ended: that, or an earlier one passed over.
   */
  FatalViolation firstOf(FatalViolation found);
}
