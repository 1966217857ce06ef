package dev.trueshape.internal;

import dev.trueshape.Validator;
import dev.trueshape.spi.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One validator's part of a JSON Schema, before its references are resolved. */
public final class SchemaTemplate implements Schema {
  /** The schema, in which {@code "$ref": n} stands for that of {@code used.get(n)}. */
  public final String json;

  /** The validators referred to. */
  public final List<Validator<?>> used;

  /** The type that this defines, or null if it is written in place wherever it is used. */
  public final @Nullable Class<?> type;

  /** The validators of that type's arguments. */
  public final List<Validator<?>> typeArguments;

  private SchemaTemplate(
      String json,
      List<Validator<?>> used,
      @Nullable Class<?> type,
      List<Validator<?>> typeArguments) {
    this.json = json;
    this.used = used;
    this.type = type;
    this.typeArguments = typeArguments;
  }

  /** Starts a template. */
  public SchemaTemplate(String json) {
    this(json, List.of(), null, List.of());
  }

  @Override
  public Schema uses(Validator<?>... validators) {
    List<Validator<?>> all = new ArrayList<>(used);
    Collections.addAll(all, validators);
    return new SchemaTemplate(json, all, type, typeArguments);
  }

  @Override
  public Schema defines(Class<?> defined, Validator<?>... arguments) {
    return new SchemaTemplate(json, used, defined, List.of(arguments));
  }
}
