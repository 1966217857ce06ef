package dev.trueshape;

import dev.trueshape.internal.schema.ScalarSchemas;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import dev.trueshape.spi.TextType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A validator of a value that one call on the cursor reads, and that is written as it is. */
final class ScalarValidator<T> extends Validator<T> {
  private final Class<T> type;
  private final @Nullable TextType<T> text;

  /** Takes {@code Object}, or a class that {@link #isScalar}. */
  ScalarValidator(Class<T> type) {
    this.type = type;
    this.text = isJsonType(type) ? null : TextType.of(type);
  }

  /** Returns whether a class is a box, a string, a big number, or one with a standard text. */
  static boolean isScalar(Class<?> type) {
    return type != Object.class && ScalarSchemas.of(type) != null;
  }

  private static boolean isJsonType(Class<?> type) {
    return type.getPackageName().equals("java.math")
        || (type.getPackageName().equals("java.lang") && !type.isArray());
  }

  @Override
  protected @Nullable T read(Cursor in) {
    return text != null ? in.readText(text) : type.cast(readJsonType(in));
  }

  private @Nullable Object readJsonType(Cursor in) {
    return switch (type.getSimpleName()) {
      case "String" -> in.readString();
      case "Character" -> in.readChar();
      case "Boolean" -> in.readBoolean();
      case "Byte" -> in.readByte();
      case "Short" -> in.readShort();
      case "Integer" -> in.readInt();
      case "Long" -> in.readLong();
      case "BigInteger" -> in.readBigInteger();
      case "Float" -> in.readFloat();
      case "Double" -> in.readDouble();
      case "BigDecimal" -> in.readBigDecimal();
      default -> in.readAny();
    };
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    if (type == Object.class) {
      in.checkAny(value);
    } else if (text != null) {
      in.expectText(value, type);
    } else if (in.expectWithinLimit(value, type)
        && (value instanceof Double || value instanceof Float)) {
      in.expectFinite(((Number) value).doubleValue());
    }
  }

  @Override
  protected void write(JsonWriter out, T value) {
    out.value(text != null ? text.format(value) : value);
  }

  @Override
  protected Schema describe() {
    return Schema.of(Objects.requireNonNull(ScalarSchemas.of(type)));
  }
}
