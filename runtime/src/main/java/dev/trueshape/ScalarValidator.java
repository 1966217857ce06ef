package dev.trueshape;

import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A validator of a value that one call on the cursor reads, and that is written as it is. */
final class ScalarValidator<T> extends Validator<T> {
  private final Function<Cursor, @Nullable T> reader;
  private final BiConsumer<Cursor, @Nullable Object> checker;
  private final String schema;

  ScalarValidator(
      Function<Cursor, @Nullable T> reader,
      BiConsumer<Cursor, @Nullable Object> checker,
      String schema) {
    this.reader = reader;
    this.checker = checker;
    this.schema = schema;
  }

  static <T> Validator<T> of(Class<T> type, Function<Cursor, @Nullable T> reader, String schema) {
    return new ScalarValidator<>(reader, (in, value) -> in.expect(value, type), schema);
  }

  @Override
  protected @Nullable T read(Cursor in) {
    return reader.apply(in);
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    checker.accept(in, value);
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
