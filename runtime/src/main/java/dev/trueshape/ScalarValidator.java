package dev.trueshape;

import dev.trueshape.internal.schema.ScalarSchemas;
import dev.trueshape.internal.text.StandardText;
import dev.trueshape.internal.value.Kind;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import dev.trueshape.spi.TextType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A validator of a value that one call on the cursor reads, and that is written as it is. */
final class ScalarValidator<T> extends Validator<T> {
  private final Class<T> type;
  private final @Nullable TextType<T> text;

  /** Takes {@code Object}, or a class that the cursor has a method for. */
  ScalarValidator(Class<T> type) {
    this(type, null);
  }

  private ScalarValidator(Class<T> type, @Nullable TextType<T> text) {
    this.type = type;
    this.text = text;
  }

  /** Returns the validator of any class that {@link #isScalar}. */
  static <T> Validator<T> of(Class<T> type) {
    return new ScalarValidator<>(
        type,
        StandardText.has(type) || StandardText.nameOf(type) != null ? TextType.of(type) : null);
  }

  /** Returns whether a class is a box, a string, a big number, or one with a standard text. */
  static boolean isScalar(Class<?> type) {
    return ScalarSchemas.of(type) != null && Kind.ofType(type) != Kind.OTHER;
  }

  @Override
  protected @Nullable T read(Cursor in) {
    return text != null ? in.readText(text) : type.cast(readJsonType(in));
  }

  private @Nullable Object readJsonType(Cursor in) {
    if (type == String.class) {
      return in.readString();
    } else if (type == Integer.class) {
      return in.readInt();
    } else if (type == Long.class) {
      return in.readLong();
    } else if (type == Double.class) {
      return in.readDouble();
    } else if (type == Boolean.class) {
      return in.readBoolean();
    } else if (type == BigDecimal.class) {
      return in.readBigDecimal();
    } else if (type == BigInteger.class) {
      return in.readBigInteger();
    } else if (type == Float.class) {
      return in.readFloat();
    } else if (type == Short.class) {
      return in.readShort();
    } else if (type == Byte.class) {
      return in.readByte();
    }
    return type == Character.class ? in.readChar() : in.readAny();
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
    if (text != null) {
      out.text(text, value);
    } else {
      out.value(value);
    }
  }

  @Override
  protected boolean writesFaithfully() {
    return type != URL.class;
  }

  @Override
  protected Schema describe() {
    return Schema.of(Objects.requireNonNull(ScalarSchemas.of(type)));
  }
}
