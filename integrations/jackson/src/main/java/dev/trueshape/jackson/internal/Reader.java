package dev.trueshape.jackson.internal;

import dev.trueshape.Validator;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.MapBuilder;
import dev.trueshape.spi.Schema;
import dev.trueshape.spi.SetBuilder;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A validator for JSON text only, of a type that {@code Validators} has none for. Its collections
 * are modifiable, since they take the place of Jackson's.
 */
final class Reader extends Validator<Object> {
  private static final Validator<Object> EXISTING =
      new ByRuntimeClass(
          bean -> {
            throw onlyReads();
          });

  private final Function<Cursor, @Nullable Object> body;

  private Reader(Function<Cursor, @Nullable Object> body) {
    this.body = body;
  }

  static Validator<?> of(Function<Cursor, @Nullable Object> body) {
    return new Reader(body);
  }

  static Validator<?> list(Validator<?> item) {
    return of(in -> readList(in, item));
  }

  static Validator<?> array(Class<?> itemType, Validator<?> item) {
    return of(
        in -> {
          int mark = in.mark();
          List<@Nullable Object> items = readList(in, item);
          return in.isCleanSince(mark)
              ? items.toArray((Object[]) Array.newInstance(itemType, 0))
              : null;
        });
  }

  static Validator<?> set(Validator<?> item) {
    return of(
        in -> {
          if (!in.beginArray()) {
            return null;
          }
          SetBuilder<@Nullable Object> items = in.newSet();
          readItems(in, item, items::add);
          return new LinkedHashSet<>(items.build());
        });
  }

  @SuppressWarnings("NullAway") // It does not see that the builder's values are nullable.
  static Validator<?> map(Validator<?> key, Validator<?> value) {
    return of(
        in -> {
          if (!in.beginMap()) {
            return null;
          }
          MapBuilder<Object, @Nullable Object> entries = in.newMap();
          while (in.nextEntry()) {
            if (entries.key(read(key, in))) {
              entries.value(read(value, in));
            }
          }
          in.end();
          return new LinkedHashMap<>(entries.build());
        });
  }

  private static List<@Nullable Object> readList(Cursor in, Validator<?> item) {
    List<@Nullable Object> items = new ArrayList<>();
    if (in.beginArray()) {
      readItems(in, item, items::add);
    }
    return items;
  }

  @SuppressWarnings("NullAway") // It does not see that the consumer takes null.
  private static void readItems(Cursor in, Validator<?> item, Consumer<@Nullable Object> items) {
    while (in.nextItem()) {
      items.accept(read(item, in));
    }
    in.end();
  }

  @Override
  protected @Nullable Object read(Cursor in) {
    return body.apply(in);
  }

  /** A generic record that changed what it was given has its parts checked once more. */
  @Override
  protected void check(Cursor in, @Nullable Object value) {
    check(EXISTING, in, value);
  }

  @Override
  protected void write(JsonWriter out, Object value) {
    throw onlyReads();
  }

  @Override
  protected Schema describe() {
    throw onlyReads();
  }

  private static UnsupportedOperationException onlyReads() {
    return new UnsupportedOperationException("Writing is for ByRuntimeClass");
  }
}
