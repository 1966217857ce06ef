package dev.trueshape.internal.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One validator's part of a JSON Schema, before its references are resolved. */
public final class SchemaTemplate {
  /** The schema, in which {@code "$ref": n} stands for that of {@code used.get(n)}. */
  final String json;

  /** The validators referred to. */
  final List<?> used;

  /** The type that this defines, or null if it is written in place wherever it is used. */
  final @Nullable Class<?> type;

  /** The validators of that type's arguments. */
  final List<?> typeArguments;

  private SchemaTemplate(
      String json, List<?> used, @Nullable Class<?> type, List<?> typeArguments) {
    this.json = json;
    this.used = used;
    this.type = type;
    this.typeArguments = typeArguments;
  }

  /** Starts a template. */
  public SchemaTemplate(String json) {
    this(json, List.of(), null, List.of());
  }

  /** Returns a copy with more validators for the references to stand for. */
  public SchemaTemplate uses(List<?> validators) {
    List<Object> all = new ArrayList<>(used);
    all.addAll(validators);
    return new SchemaTemplate(json, all, type, typeArguments);
  }

  /** Returns a copy that is the definition of a type. */
  public SchemaTemplate defines(Class<?> defined, List<?> arguments) {
    return new SchemaTemplate(json, used, defined, arguments);
  }
}
