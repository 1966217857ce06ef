package dev.trueshape.spi;

import org.jspecify.annotations.Nullable;

/** Writes compact JSON text. It adds the commas, and trusts its caller for the structure. */
public interface JsonWriter {
  /** Opens an object. */
  void beginObject();

  /** Writes the key of the next member, given as a string, an integer or a UUID. */
  JsonWriter name(Object name);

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

  /** Writes a number as a string, or null. */
  void quoted(@Nullable Number number);
}
