package dev.trueshape;

import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.read.NextValue;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A validator that reads null as an empty optional, and leaves any other value to another. */
final class OptionalValidator<T> extends Validator<Optional<T>> {
  private final Validator<T> content;

  OptionalValidator(Validator<T> content) {
    this.content = content;
  }

  @Override
  protected Optional<T> read(Cursor in) {
    if (in.skipAbsent() || in.skipNull()) {
      return Optional.empty();
    }
    // Whether blank text is absent or a value is for the content to say: it misses what is absent.
    ValidationContext context = DataCursor.contextOf(in);
    boolean blank = NextValue.isCoercedBlank(context);
    int mark = in.mark();
    T value = content.read(in);
    return blank && context.retractOnly("required", mark)
        ? Optional.empty()
        : Optional.ofNullable(value);
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    if (in.expect(value, Optional.class) && value instanceof Optional<?> held && held.isPresent()) {
      content.check(in, held.get());
    }
  }

  @Override
  protected void write(JsonWriter out, Optional<T> value) {
    write(content, out, value.orElse(null));
  }

  @Override
  protected boolean writesFaithfully() {
    return true;
  }

  @Override
  protected Schema describe() {
    return Schema.of("{\"anyOf\":[{\"$ref\":0},{\"type\":\"null\"}]}").uses(content);
  }
}
