package dev.trueshape;

import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;

/**
 * Keeps the definitions of types in a document of a bridge's own, such as an OpenAPI description.
 *
 * @see Validators#jsonSchema(Validator, SchemaLinker)
 */
@FunctionalInterface
public interface SchemaLinker {
  /**
   * Returns the JSON text of the schema that stands where a type is used, such as a {@code $ref}.
   *
   * @param type the class of a validated type, or a type that a {@link Binder} reads
   * @param arguments the schemas of a validated type's arguments, which tell its instances apart;
   *     one more, of the format {@code part}, stands for the type as it is when flattened into
   *     itself
   * @param definition gives the type's own schema, and links the types that it uses. As one of
   *     those may be this very type, ask for it only once for the same type and arguments.
   */
  String link(Type type, List<String> arguments, Supplier<String> definition);
}
