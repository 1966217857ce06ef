package dev.trueshape;

import dev.trueshape.internal.value.Kind;
import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A validator of a type {@code U} that travels as a {@code T}. */
final class ConvertedValidator<T, U> extends Validator<U> {
  private final Validator<T> base;
  private final Class<U> type;
  private final Function<? super T, ? extends U> to;
  private final Function<? super U, ? extends T> from;

  ConvertedValidator(
      Validator<T> base,
      Class<U> type,
      Function<? super T, ? extends U> to,
      Function<? super U, ? extends T> from) {
    super(base.options());
    this.base = base;
    this.type = Types.boxed(type);
    this.to = Objects.requireNonNull(to);
    this.from = Objects.requireNonNull(from);
  }

  @Override
  protected @Nullable U read(Cursor in) {
    Object given = in.instance();
    int mark = in.mark();
    if (!type.isInstance(given) || Kind.of(given) != Kind.OTHER) {
      // A string or a list may be both a U and the data of one. It is data if it can be, so that a
      // tree gives the same answer as its text.
      T value = base.read(in);
      if (in.isCleanSince(mark)) {
        return apply(in, to, value);
      }
      if (!type.isInstance(given) || !DataCursor.contextOf(in).retractOnly("type", mark)) {
        return null;
      }
    }
    check(in, given);
    return type.cast(given);
  }

  @Override
  protected void check(Cursor in, @Nullable Object value) {
    T data = in.expectWithinLimit(value, type) ? apply(in, from, type.cast(value)) : null;
    if (data != null) {
      base.check(in, data);
    }
  }

  private static <A, B> @Nullable B apply(
      Cursor in, Function<? super A, ? extends B> function, @Nullable A argument) {
    try {
      return Objects.requireNonNull(function.apply(argument), "The conversion returned null");
    } catch (Throwable e) {
      DataCursor.contextOf(in).report(RawViolation.thrown(null, e));
      return null;
    }
  }

  @Override
  protected void write(JsonWriter out, U value) {
    write(base, out, from.apply(value));
  }

  @Override
  protected Schema describe() {
    return base.describe();
  }
}
