package dev.trueshape.jackson;

import dev.trueshape.Validator;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A validator of a value that stands somewhere inside a larger document. It walks the cursor to
 * that place first, so that violations have their whole paths, spelled as all others are.
 */
final class Located<T> extends Validator<T> {
  private final Validator<T> validator;

  /** The keys and indexes that lead to the value, outermost first. */
  private final List<Object> path;

  Located(Validator<T> validator, List<Object> path) {
    this.validator = validator;
    this.path = path;
  }

  @Override
  protected @Nullable T read(Cursor in) {
    enter(in);
    T value = read(validator, in);
    leave(in);
    return value;
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    enter(in);
    check(validator, in, value);
    leave(in);
  }

  @Override
  protected void write(JsonWriter out, T value) {
    write(validator, out, value);
  }

  @Override
  protected Schema describe() {
    return Schema.of("{\"$ref\":0}").uses(validator);
  }

  private void enter(Cursor in) {
    for (Object step : path) {
      if (step instanceof Integer index) {
        in.enterArray();
        for (int i = 0; i <= index; i++) {
          in.atNextItem();
        }
      } else {
        in.enterMap();
        in.atNextEntry(step);
      }
    }
  }

  private void leave(Cursor in) {
    for (int i = 0; i < path.size(); i++) {
      in.end();
    }
  }
}
