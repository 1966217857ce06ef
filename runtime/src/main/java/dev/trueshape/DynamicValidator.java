package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.net.URL;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks and writes any value by its own class. A bridge's library often has no better type to
 * give: the {@code Page} that it is handed has lost its type argument. Nothing is lost, since a
 * variant has the same shape alone as in its union.
 *
 * <p>Generated code has one without a binder, for an {@code Object} that may hold records. That
 * takes the binder of the call, if a bridge has made it.
 */
final class DynamicValidator extends Validator<Object> {
  static final DynamicValidator UNBOUND = new DynamicValidator(null);

  private final @Nullable Binder own;

  DynamicValidator(@Nullable Binder own) {
    this.own = own;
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
    DataCursor call = (DataCursor) in;
    call.binder = own != null ? own : call.binder;
    Validator<?> validator = validatorOf(value, call.binder);
    if (validator != null) {
      validator.check(in, value);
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
    } else if (value != null
        && (call.binder == null || ScalarValidator.isScalar(value.getClass()))) {
      in.checkAny(value);
    }
  }

  @Override
  protected void write(JsonWriter out, Object value) {
    Binder binder = own;
    if (out instanceof DataWriter writer) {
      binder = own != null ? own : writer.binder;
      writer.binder = binder;
    }
    Validator<?> validator = validatorOf(value, binder);
    if (binder != null && binder.writes(value)) {
      writeBound(out, value, binder);
    } else if (validator != null) {
      write(validator, out, value);
    } else if (value instanceof Optional<?> optional) {
      write(this, out, optional.orElse(null));
    } else if (value instanceof Object[] array) {
      write(out, Arrays.asList(array));
    } else if (value instanceof Collection<?> items) {
      out.expectUnchanged(value);
      out.beginArray();
      for (Object item : items) {
        write(this, out, item);
      }
      out.endArray();
    } else if (value instanceof Map<?, ?> map && hasTextKeys(map)) {
      out.expectUnchanged(map);
      out.expectDistinct(map.keySet());
      out.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(this, out.name(entry.getKey()), entry.getValue());
      }
      out.endObject();
    } else if (binder == null || ScalarValidator.isScalar(value.getClass())) {
      out.value(value);
    } else {
      writeBound(out, value, binder);
    }
  }

  private static void writeBound(JsonWriter out, Object value, Binder binder) {
    if (out instanceof DataWriter writer) {
      writer.embed(binder.toJson(value));
    } else {
      out.value(Validators.any().validateJson(binder.toJson(value)).orElseThrow());
    }
  }

  @Override
  protected boolean writesFaithfully() {
    return true;
  }

  @Override
  protected Schema describe() {
    return Schema.of("{}");
  }

  private @Nullable Validator<?> validatorOf(@Nullable Object value, @Nullable Binder binder) {
    if (value instanceof Enum<?> constant) {
      return EnumValidator.of(constant.getDeclaringClass());
    }
    if (binder == null && (value instanceof Date || value instanceof URL)) {
      return value instanceof Date ? ScalarValidator.of(Date.class) : ScalarValidator.of(URL.class);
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
