package dev.trueshape.spi;

import dev.trueshape.Validator;
import dev.trueshape.internal.Handle;
import dev.trueshape.internal.schema.SchemaTemplate;
import java.util.List;

/** Stands for a template of a schema. */
final class SchemaHandle implements Schema, Handle<SchemaTemplate> {
  private final SchemaTemplate target;

  SchemaHandle(SchemaTemplate target) {
    this.target = target;
  }

  @Override
  public SchemaTemplate target() {
    return target;
  }

  @Override
  public Schema uses(Validator<?>... validators) {
    return new SchemaHandle(target.uses(List.of(validators)));
  }

  @Override
  public Schema keys(Keys keys, String... parents) {
    return new SchemaHandle(target.keys(((KeysHandle) keys).target(), List.of(parents)));
  }

  @Override
  public Schema defines(Class<?> type, Validator<?>... typeArguments) {
    return new SchemaHandle(target.defines(type, List.of(typeArguments)));
  }
}
