package dev.trueshape;

import dev.trueshape.internal.context.ValidationContext.Purpose;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.source.Source;
import dev.trueshape.spi.Fault;
import dev.trueshape.spi.TextPattern;
import dev.trueshape.spi.Variants;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The cursor of a write that skips constraints and rules. The value is still walked, so limits
 * hold, and what the runtime finds to have no JSON form is refused. What generated code reports is
 * dropped, and it is told that nothing is valid, so that it runs no rule.
 */
final class UncheckedCursor extends DataCursor {
  private UncheckedCursor(Source source, Limits limits) {
    super(source, limits, Purpose.WRITING);
  }

  /** A constructor would have this class loaded with its caller's, whatever the options are. */
  static DataCursor over(Source source, Limits limits) {
    return new UncheckedCursor(source, limits);
  }

  /**
   * A null is written as null. In the place of an optional, it says neither "absent" nor "null".
   */
  @Override
  public boolean expect(@Nullable Object value, Class<?> type) {
    return (value != null || isOptional(type)) && super.expect(value, type);
  }

  private static boolean isOptional(Class<?> type) {
    return type == Patch.class
        || type == Optional.class
        || type == OptionalInt.class
        || type == OptionalLong.class
        || type == OptionalDouble.class;
  }

  @Override
  public void checkTag(@Nullable Object tag, Variants.Tags tags) {}

  @Override
  public boolean isCleanSince(int mark) {
    return false;
  }

  @Override
  public boolean isWholeSince(int mark) {
    return false;
  }

  @Override
  public boolean isValid(int component) {
    return false;
  }

  @Override
  public boolean isComplete() {
    return false;
  }

  @Override
  public void report(Fault fault) {}

  @Override
  public boolean matches(TextPattern pattern, String text) {
    return true;
  }

  @Override
  public @Nullable BigDecimal decimalOf(String text) {
    return null;
  }
}
