package dev.trueshape;

import dev.trueshape.internal.violation.RawViolation;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.JsonWriter;
import dev.trueshape.spi.Schema;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Another validator under other options, or with one more rule. */
final class RefinedValidator<T> extends Validator<T> {
  private final Validator<T> base;
  private final @Nullable Predicate<? super T> rule;
  private final String message;

  private RefinedValidator(
      Validator<T> base,
      ValidationOptions options,
      @Nullable Predicate<? super T> rule,
      String message) {
    super(options);
    this.base = base;
    this.rule = rule;
    this.message = message;
  }

  static <T> Validator<T> withRule(Validator<T> base, Predicate<? super T> rule, String message) {
    return new RefinedValidator<>(base, base.options(), rule, message);
  }

  static <T> Validator<T> withOptions(Validator<T> base, ValidationOptions options) {
    return base instanceof RefinedValidator<T> refined
        ? new RefinedValidator<>(refined.base, options, refined.rule, refined.message)
        : new RefinedValidator<>(base, options, null, "");
  }

  @Override
  protected @Nullable T read(Cursor in) {
    int mark = in.mark();
    T value = base.read(in);
    if (in.isCleanSince(mark)) {
      test(in, value);
    }
    return value;
  }

  @Override
  @SuppressWarnings("unchecked") // A clean check has shown the value to be a T.
  protected void check(Cursor in, @Nullable Object value) {
    int mark = in.mark();
    base.check(in, value);
    if (in.isCleanSince(mark)) {
      test(in, (T) value);
    }
  }

  private void test(Cursor in, @Nullable T value) {
    RawViolation violation;
    try {
      violation =
          rule == null || rule.test(value) ? null : RawViolation.of("check").withText(message);
    } catch (Throwable e) {
      violation = RawViolation.thrown(null, e).withText(message);
    }
    if (violation != null) {
      DataCursor.contextOf(in).report(violation);
    }
  }

  @Override
  protected void write(JsonWriter out, T value) {
    base.write(out, value);
  }

  @Override
  protected boolean writesFaithfully() {
    return base.writesFaithfully();
  }

  @Override
  protected Schema describe() {
    return base.describe();
  }
}
