package dev.trueshape.jackson.internal;

import dev.trueshape.Validator;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Checks and writes any value by its own class. Declared types are of no use for that: the {@code
 * Page} that Jackson is handed has lost its type argument, and a controller may return {@code
 * Object}. Nothing is lost, since a variant has the same shape alone as in its union.
 */
public final class ByRuntimeClass extends Validator<Object> {
  private final Function<Object, JsonNode> binder;

  /** Takes the way to write a value that has no validator, as in {@code Page<Bean>}. */
  public ByRuntimeClass(Function<Object, JsonNode> binder) {
    this.binder = binder;
  }

  @Override
  protected @Nullable Object read(Cursor in) {
    Object value = in.readAny();
    check(in, value);
    return value;
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    Validator<?> own = ownValidator(value);
    if (own != null) {
      check(own, in, value);
    } else if (value instanceof Optional<?> optional) {
      check(in, optional.orElse(null));
    } else if (value instanceof Object[] array) {
      check(in, Arrays.asList(array));
    } else if (value instanceof Collection<?> items) {
      in.enterArray();
      items.forEach(item -> check(in.atNextItem(), item));
      in.end();
    } else if (value instanceof Map<?, ?> map && hasTextKeys(map)) {
      in.enterMap();
      map.forEach((key, member) -> check(in.atNextEntry(key), member));
      in.end();
    } else if (isScalar(value)) {
      in.checkAny(value);
    }
  }

  @Override
  protected void write(JsonWriter out, Object value) {
    Validator<?> own = ownValidator(value);
    if (own != null) {
      write(own, out, value);
    } else if (value instanceof Optional<?> optional) {
      write(this, out, optional.orElse(null));
    } else if (value instanceof Object[] array) {
      write(out, Arrays.asList(array));
    } else if (value instanceof Collection<?> items) {
      out.beginArray();
      items.forEach(item -> write(this, out, item));
      out.endArray();
    } else if (value instanceof Map<?, ?> map && hasTextKeys(map)) {
      out.beginObject();
      map.forEach((key, member) -> write(this, out.name(key), member));
      out.endObject();
    } else {
      out.value(isScalar(value) ? value : NodeViews.of(binder.apply(value)));
    }
  }

  @Override
  protected Schema describe() {
    return Schema.of("{}");
  }

  private @Nullable Validator<?> ownValidator(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return Scalars.find(constant.getDeclaringClass());
    }
    return value != null && GeneratedValidators.existFor(value.getClass())
        ? GeneratedValidators.of(value.getClass(), position -> this)
        : null;
  }

  private static boolean isScalar(@Nullable Object value) {
    return value == null || Scalars.find(value.getClass()) != null;
  }

  private static boolean hasTextKeys(Map<?, ?> map) {
    return map.keySet().stream().allMatch(String.class::isInstance);
  }
}
