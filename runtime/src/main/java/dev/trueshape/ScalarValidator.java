package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A validator of a value that one call on the cursor reads, and that is written as it is. */
final class ScalarValidator<T> extends Validator<T> {
  private final Class<T> type;
  private final String schema;

  ScalarValidator(Class<T> type, String schema) {
    this.type = type;
    this.schema = schema;
  }

  @Override
  protected @Nullable T read(Cursor in) {
    return type.cast(readScalar(in));
  }

  private @Nullable Object readScalar(Cursor in) {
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
    }
    return type == BigDecimal.class ? in.readBigDecimal() : in.readAny();
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    if (type == Object.class) {
      in.checkAny(value);
    } else if (in.expectWithinLimit(value, type) && value instanceof Double number) {
      in.expectFinite(number);
    }
  }

  @Override
  protected void write(JsonWriter out, T value) {
    out.value(value);
  }

  @Override
  protected Schema describe() {
    return Schema.of(schema);
  }
}
