package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks and writes any value by its own class, for a bridge. A library often has no better type to
 * give: the {@code Page} that it is handed has lost its type argument. Nothing is lost, since a
 * variant has the same shape alone as in its union.
 */
final class DynamicValidator extends Validator<Object> {
  private final Binder binder;

  DynamicValidator(Binder binder) {
    this.binder = binder;
  }

  @Override
  protected @Nullable Object read(Cursor in) {
    Object given = in.instance();
    if (given == null) {
      return in.readAny();
    }
    check(in, given);
    return given;
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    Validator<?> own = validatorOf(value);
    if (own != null) {
      own.check(in, value);
    } else if (value instanceof Optional<?> optional) {
      check(in, optional.orElse(null));
    } else if (value instanceof Object[] array) {
      check(in, Arrays.asList(array));
    } else if (value instanceof Collection<?> items) {
      in.enterArray();
      for (Object item : items) {
        check(in.atNextItem(), item);
      }
      in.end();
    } else if (value instanceof Map<?, ?> map && hasTextKeys(map)) {
      in.enterMap();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        check(in.atNextEntry(entry.getKey()), entry.getValue());
      }
      in.end();
    } else if (value != null && ScalarValidator.isScalar(value.getClass())) {
      in.checkAny(value);
    }
  }

  @Override
  protected void write(JsonWriter out, Object value) {
    if (out instanceof DataWriter writer) {
      writer.binder = binder;
    }
    Validator<?> own = validatorOf(value);
    if (binder.writes(value)) {
      writeBound(out, value);
    } else if (own != null) {
      write(own, out, value);
    } else if (value instanceof Optional<?> optional) {
      write(this, out, optional.orElse(null));
    } else if (value instanceof Object[] array) {
      write(out, Arrays.asList(array));
    } else if (value instanceof Collection<?> items) {
      out.beginArray();
      for (Object item : items) {
        write(this, out, item);
      }
      out.endArray();
    } else if (value instanceof Map<?, ?> map && hasTextKeys(map)) {
      out.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(this, out.name(entry.getKey()), entry.getValue());
      }
      out.endObject();
    } else if (ScalarValidator.isScalar(value.getClass())) {
      out.value(value);
    } else {
      writeBound(out, value);
    }
  }

  private void writeBound(JsonWriter out, Object value) {
    if (out instanceof DataWriter writer) {
      writer.output.embed(binder.toJson(value));
    } else {
      out.value(Validators.any().validateJson(binder.toJson(value)).orElseThrow());
    }
  }

  @Override
  protected Schema describe() {
    return Schema.of("{}");
  }

  private @Nullable Validator<?> validatorOf(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return EnumValidator.of(constant.getDeclaringClass());
    }
    GeneratedClass generated = value == null ? null : GeneratedClass.of(value.getClass());
    return generated == null ? null : generated.instantiateWith(this, binder);
  }

  private static boolean hasTextKeys(Map<?, ?> map) {
    for (Object key : map.keySet()) {
      if (!(key instanceof String)) {
        return false;
      }
    }
    return true;
  }
}
