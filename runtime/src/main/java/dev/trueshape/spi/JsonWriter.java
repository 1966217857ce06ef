package dev.trueshape.spi;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Writes compact JSON text. It adds the commas, and trusts its caller for the structure. */
public interface JsonWriter {
  /** Opens an object. */
  void beginObject();

  /** Writes the key of the next member, given as a string, an integer or a UUID. */
  JsonWriter name(Object name);

  /** Writes the key of the next member, which is a component's. */
  JsonWriter member(Keys.Key key);

  /** Closes an object. */
  void endObject();

  /** Stops the writing if the next value would not be read as this variant. */
  void asVariant(Variants variants, int variant);

  /** Returns whether hidden components are to be written too. */
  boolean showsHidden();

  /** Makes the members of the next object members of the open one. */
  JsonWriter flatten();

  /** Says that the text lacks something which reading needs, as Jackson's would. */
  void leavesOutData();

  /** Opens an array. */
  void beginArray();

  /** Closes an array. */
  void endArray();

  /** Writes null, a boxed scalar, a string, or a tree of them. */
  void value(@Nullable Object value);

  /** Writes an integer. */
  void number(long value);

  /** Writes a finite double. */
  void number(double value);

  /** Writes a value in the text of its type, or null. */
  <T> void text(TextType<T> type, @Nullable T value);

  /** Writes text that is trimmed when it is read, or null. */
  void trimmed(@Nullable String text);

  /** Stops the writing if two items of a set, or two keys of a map, are equal. */
  void expectDistinct(Collection<?> items);

  /**
   * Shows the collection or map whose members come next, which should be those that were checked.
   */
  void expectUnchanged(Object container);

  /** Writes a number as a string, or null. */
  void quoted(@Nullable Number number);
}
