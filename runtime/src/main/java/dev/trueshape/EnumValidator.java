package dev.trueshape;

import dev.trueshape.annotations.Key;
import dev.trueshape.annotations.Validated;
import dev.trueshape.internal.Handle;
import dev.trueshape.internal.table.EnumTable;
import dev.trueshape.internal.write.JsonOutput;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.EnumNames;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import org.jspecify.annotations.Nullable;

/** A validator of an enum whose names are known only at run time. */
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
    Validated settings = type.getAnnotation(Validated.class);
    for (java.lang.reflect.Field field : type.getDeclaredFields()) {
      if (!field.isEnumConstant()) {
        continue;
      }
      String constant = field.getName();
      if (settings != null) {
        table = table.key(constant, EnumNames.spell(constant, settings.naming()));
      }
      Key key = field.getAnnotation(Key.class);
      table = key == null ? table : keyed(table, constant, key);
    }
    this.type = type;
    this.names = table;
  }

  /** Takes the table of a generated validator. */
  EnumValidator(Class<E> type, EnumNames<E> names) {
    this.type = type;
    this.names = names;
  }

  private static <E extends Enum<E>> EnumNames<E> keyed(
      EnumNames<E> names, String constant, Key key) {
    EnumNames<E> table = key.value().isEmpty() ? names : names.key(constant, key.value());
    for (String alias : key.aliases()) {
      table = table.alias(constant, alias);
    }
    table = key.number() == Integer.MIN_VALUE ? table : table.number(constant, key.number());
    return key.fallback() ? table.fallback(constant) : table;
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
    out.value(table().numbered ? names.numberOf(value) : names.nameOf(value));
  }

  @Override
  protected boolean writesFaithfully() {
    return true;
  }

  @Override
  protected Schema describe() {
    EnumTable<E> table = table();
    String known = JsonOutput.textOf(table.allValues(), options().values);
    boolean closed = table.fallback == null && table.creator == null;
    if (closed && (!table.numbered || known.contains("\""))) {
      return Schema.of("{\"enum\":", known, "}");
    }
    String any = table.numbered ? "{\"type\":\"integer\"" : "{\"type\":\"string\"";
    return closed
        ? Schema.of(any, ",\"enum\":", known, "}")
        : Schema.of(any, ",\"anyOf\":[", any, ",\"enum\":", known, "},", any, "}]}");
  }

  @SuppressWarnings("unchecked") // The names are always this handle.
  private EnumTable<E> table() {
    return ((Handle<EnumTable<E>>) names).target();
  }
}
