package dev.trueshape.spi;

import dev.trueshape.Validator;
import dev.trueshape.internal.schema.SchemaTemplate;

/** One validator's part of a JSON Schema. Each method returns a changed copy. */
public interface Schema {
  /**
   * Returns the schema that the joined pieces of JSON text spell. In it, {@code "$ref": n} stands
   * for the schema of the validator that was given to {@link #uses} in place {@code n}.
   */
  static Schema of(String... json) {
    return new SchemaHandle(new SchemaTemplate(String.join("", json)));
  }

  /** Adds validators for the references to stand for. */
  Schema uses(Validator<?>... validators);

  /** Says which keys a record's components have, in the object that some other keys lead to. */
  Schema keys(Keys keys, String... parents);

  /** Makes this the definition of a type, which is stated once and referred to by name. */
  Schema defines(Class<?> type, Validator<?>... typeArguments);
}
