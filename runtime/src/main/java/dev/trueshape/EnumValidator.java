package dev.trueshape;

import dev.trueshape.annotations.Key;
import dev.trueshape.internal.cursor.LazyEnumNames;
import dev.trueshape.internal.cursor.TextWriter;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A validator of an enum that no generated code has seen. */
final class EnumValidator<E extends Enum<E>> extends Validator<E> {
  private final Class<E> type;
  private final LazyEnumNames<E> names;

  EnumValidator(Class<E> type) {
    LazyEnumNames<E> table = new LazyEnumNames<>(type);
    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
      Key key = field.getAnnotation(Key.class);
      if (key != null && field.isEnumConstant()) {
        String constant = field.getName();
        table = key.value().isEmpty() ? table : table.key(constant, key.value());
        for (String alias : key.aliases()) {
          table = table.alias(constant, alias);
        }
      }
    }
    this.type = type;
    this.names = table;
  }

  @Override
  protected @Nullable E read(Cursor in) {
    return in.readEnum(names);
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    in.expect(value, type);
  }

  @Override
  protected void write(JsonWriter out, E value) {
    out.value(names.nameOf(value));
  }

  @Override
  protected Schema describe() {
    TextWriter schema = new TextWriter(options());
    schema.value(Map.of("enum", names.allNames()));
    return Schema.of(schema.text());
  }
}
