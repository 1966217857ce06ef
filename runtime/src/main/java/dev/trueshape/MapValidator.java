package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.MapBuilder;
import dev.trueshape.spi.Schema;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A validator of an object whose keys all answer to one validator, and its values to another. */
final class MapValidator<K, V> extends Validator<Map<K, V>> {
  private final Type keyType;
  private final Class<?> keyClass;
  private final Validator<K> keys;
  private final Validator<V> values;

  MapValidator(Type keyType, Validator<K> keys, Validator<V> values) {
    this.keyType = keyType;
    this.keyClass = Types.rawOf(keyType);
    this.keys = keys;
    this.values = values;
  }

  @Override
  @SuppressWarnings("NullAway") // It does not see that the builder's values are nullable.
  protected @Nullable Map<K, V> read(Cursor in) {
    if (!in.beginMap()) {
      return null;
    }
    MapBuilder<K, @Nullable V> entries = in.newMap();
    while (in.nextEntry()) {
      in.nameEntry(nameOf(in.instance()));
      if (entries.key(keys.read(in))) {
        entries.value(values.read(in));
      }
    }
    in.end();
    return entries.build();
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    if (in.expect(value, Map.class) && value instanceof Map<?, ?> map) {
      in.enterMap();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        keys.check(in.atNextEntry(nameOf(entry.getKey())), entry.getKey());
        values.check(in, entry.getValue());
      }
      in.end();
    }
  }

  @Override
  protected void write(JsonWriter out, Map<K, V> map) {
    out.expectUnchanged(map);
    out.expectDistinct(map.keySet());
    out.beginObject();
    for (Map.Entry<K, V> entry : map.entrySet()) {
      write(values, out.name(Objects.requireNonNull(nameOf(entry.getKey()))), entry.getValue());
    }
    out.endObject();
  }

  /** Returns what a key is written as, or the key itself if it is not of the keys' type. */
  private @Nullable Object nameOf(@Nullable Object key) {
    return key == null || keyClass == String.class || !keyClass.isInstance(key)
        ? key
        : nameOfKey(keys, key);
  }

  @Override
  protected boolean writesFaithfully() {
    return keyClass == String.class;
  }

  @Override
  protected Schema describe() {
    Class<?> bare = Types.unbranded(keyType);
    String names =
        keyType == String.class
            ? ""
            : Number.class.isAssignableFrom(bare)
                ? "\"propertyNames\":{\"pattern\":\"^(0|-?[1-9][0-9]*)$\"},"
                : "\"propertyNames\":{\"$ref\":1},";
    return Schema.of("{\"type\":\"object\",", names, "\"additionalProperties\":{\"$ref\":0}}")
        .uses(values, keys);
  }
}
