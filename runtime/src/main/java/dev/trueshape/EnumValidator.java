package dev.trueshape;

import dev.trueshape.annotations.Key;
import dev.trueshape.internal.Handle;
import dev.trueshape.internal.table.EnumTable;
import dev.trueshape.internal.write.JsonOutput;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A validator of an enum that no generated code has seen. */
final class EnumValidator<E extends Enum<E>> extends Validator<E> {
  private static final ClassValue<Validator<?>> OF_CLASS =
      new ClassValue<>() {
        @Override
        @SuppressWarnings({"unchecked", "rawtypes"}) // The class is known to be an enum's.
        protected Validator<?> computeValue(Class<?> type) {
          return new EnumValidator(type);
        }
      };

  private final Class<E> type;
  private final EnumNames<E> names;

  EnumValidator(Class<E> type) {
    EnumNames<E> table = EnumNames.of(type);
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

  /** Returns the one validator of an enum that is known only as a class. */
  static Validator<?> of(Class<?> type) {
    return OF_CLASS.get(type);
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
  @SuppressWarnings("unchecked") // The names are always this handle.
  protected Schema describe() {
    List<String> all = ((Handle<EnumTable<E>>) names).target().allNames();
    return Schema.of(JsonOutput.textOf(Map.of("enum", all), options().values));
  }
}
