package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A validator of an array whose items all answer to one validator. */
final class ListValidator<E> extends Validator<List<E>> {
  private final Validator<E> item;

  ListValidator(Validator<E> item) {
    this.item = item;
  }

  @Override
  protected @Nullable List<E> read(Cursor in) {
    if (!in.beginArray()) {
      return null;
    }
    List<E> items = new ArrayList<>();
    while (in.nextItem()) {
      items.add(item.read(in));
    }
    in.end();
    return Collections.unmodifiableList(items);
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    if (in.expect(value, List.class) && value instanceof List<?> items) {
      in.enterArray();
      for (Object each : items) {
        item.check(in.atNextItem(), each);
      }
      in.end();
    }
  }

  @Override
  protected void write(JsonWriter out, List<E> items) {
    out.beginArray();
    for (E each : items) {
      write(item, out, each);
    }
    out.endArray();
  }

  @Override
  protected Schema describe() {
    return Schema.of("{\"type\":\"array\",\"items\":{\"$ref\":0}}").uses(item);
  }
}
