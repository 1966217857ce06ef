package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.MapBuilder;
import dev.trueshape.spi.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A validator of an object with any keys, whose values all answer to one validator. */
final class MapValidator<V> extends Validator<Map<String, V>> {
  private final Validator<V> values;

  MapValidator(Validator<V> values) {
    this.values = values;
  }

  @Override
  @SuppressWarnings("NullAway") // It does not see that the builder's values are nullable.
  protected @Nullable Map<String, V> read(Cursor in) {
    if (!in.beginMap()) {
      return null;
    }
    MapBuilder<String, @Nullable V> entries = in.newMap();
    while (in.nextEntry()) {
      if (entries.key(in.readString())) {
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
        in.atNextEntry(entry.getKey()).expect(entry.getKey(), String.class);
        values.check(in, entry.getValue());
      }
      in.end();
    }
  }

  @Override
  protected void write(JsonWriter out, Map<String, V> map) {
    out.beginObject();
    for (Map.Entry<String, V> entry : map.entrySet()) {
      write(values, out.name(entry.getKey()), entry.getValue());
    }
    out.endObject();
  }

  @Override
  protected Schema describe() {
    return Schema.of("{\"type\":\"object\",\"additionalProperties\":{\"$ref\":0}}").uses(values);
  }
}
