package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import dev.trueshape.spi.SetBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A validator of an array whose items all answer to one validator, as a list or a set. */
final class CollectionValidator<E, C extends Iterable<E>> extends Validator<C> {
  private final Class<?> type;
  private final Validator<E> item;

  /** Takes {@code Set}, or else {@code List} or a supertype of it. */
  CollectionValidator(Class<?> type, Validator<E> item) {
    this.type = type;
    this.item = item;
  }

  @Override
  @SuppressWarnings("unchecked") // The type stands for C.
  protected @Nullable C read(Cursor in) {
    if (!in.beginArray()) {
      return null;
    }
    return (C) (type == Set.class ? readSet(in) : readList(in));
  }

  private List<E> readList(Cursor in) {
    List<E> items = new ArrayList<>();
    while (in.nextItem()) {
      items.add(item.read(in));
    }
    in.end();
    return Collections.unmodifiableList(items);
  }

  @SuppressWarnings("NullAway") // It does not see that the builder's items are nullable.
  private Set<E> readSet(Cursor in) {
    SetBuilder<@Nullable E> items = in.newSet();
    while (in.nextItem()) {
      items.add(item.read(in));
    }
    in.end();
    return items.build();
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    if (in.expect(value, type) && value instanceof Iterable<?> items) {
      in.enterArray();
      for (Object each : items) {
        item.check(in.atNextItem(), each);
      }
      in.end();
    }
  }

  @Override
  protected void write(JsonWriter out, C items) {
    out.expectUnchanged(items);
    out.beginArray();
    for (E each : items) {
      write(item, out, each);
    }
    out.endArray();
  }

  @Override
  protected boolean writesFaithfully() {
    return type != Set.class;
  }

  @Override
  protected Schema describe() {
    String unique = type == Set.class ? ",\"uniqueItems\":true" : "";
    return Schema.of("{\"type\":\"array\",\"items\":{\"$ref\":0}", unique, "}").uses(item);
  }
}
