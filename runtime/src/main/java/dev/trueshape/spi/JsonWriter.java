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

  /** Stops the writing if a key of the next value would make it read as another variant. */
  void asVariant(Variants variants, int variant);

  /** Opens an array. */
  void beginArray();

  /** Closes an array. */
  void endArray();

  /** Writes null, a boxed scalar, a string, or a tree of them. */
  void value(@Nullable Object value);
}
