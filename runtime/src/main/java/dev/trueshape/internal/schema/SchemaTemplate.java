package dev.trueshape.internal.schema;

import dev.trueshape.internal.table.KeyTable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One validator's part of a JSON Schema, before its references are resolved. */
public final class SchemaTemplate {
  /** The schema, in which {@code "$ref": n} stands for that of {@code used.get(n)}. */
  public final String json;

  // Only the method that has made a template changes these.

  /** The validators referred to. */
  List<?> used = List.of();

  /** The type that this defines, or null if it is written in place wherever it is used. */
  @Nullable Class<?> type;

  /** The validators of that type's arguments. */
  List<?> typeArguments = List.of();

  /** The type that another library reads, of which this says next to nothing. */
  public @Nullable Type bound;

  /** The keys of the record that this defines, if it travels as an object. */
  public @Nullable KeyTable keys;

  /** The keys that lead to that object. */
  public List<String> parents = List.of();

  /** For the definition of a type as a flattened part, the keys beside its own. */
  @Nullable List<?> others;

  /** Starts a template. */
  public SchemaTemplate(String json) {
    this.json = json;
  }

  /** Returns a copy with more validators for the references to stand for. */
  public SchemaTemplate uses(List<?> validators) {
    List<Object> all = new ArrayList<>(used);
    all.addAll(validators);
    SchemaTemplate copy = copy();
    copy.used = all;
    return copy;
  }

  /** Returns a copy that is the definition of a type. */
  public SchemaTemplate defines(Class<?> defined, List<?> arguments) {
    SchemaTemplate copy = copy();
    copy.type = defined;
    copy.typeArguments = arguments;
    return copy;
  }

  /** Returns a copy that knows a record's keys. */
  public SchemaTemplate keys(KeyTable table, List<String> under) {
    SchemaTemplate copy = copy();
    copy.keys = table;
    copy.parents = under;
    return copy;
  }

  /** Returns a copy that defines the type as a flattened part, beside some other keys. */
  SchemaTemplate asPart(List<?> beside) {
    SchemaTemplate copy = copy();
    copy.others = beside;
    return copy;
  }

  private SchemaTemplate copy() {
    SchemaTemplate copy = new SchemaTemplate(json);
    copy.used = used;
    copy.type = type;
    copy.typeArguments = typeArguments;
    copy.keys = keys;
    copy.parents = parents;
    return copy;
  }
}
