package dev.trueshape;

import dev.trueshape.internal.Options;
import dev.trueshape.internal.context.ValidationContext.Purpose;
import dev.trueshape.internal.json.JsonBuffer;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.source.JsonSource;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.source.TreeSource;
import dev.trueshape.internal.violation.RawViolation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a validator to write one value: it is checked, written, and read back if there is any
 * doubt.
 */
final class Serialization {
  private Serialization() {}

  /**
   * Returns a value's text.
   *
   * @throws ValidationException if the value is refused
   */
  static JsonBuffer of(Validator<?> validator, @Nullable Object value) {
    Options options = validator.options().values;
    Limits limits = new Limits(options);
    Source source = new TreeSource(value, limits);
    DataCursor in =
        options.checkedWrites
            ? new DataCursor(source, limits, Purpose.WRITING)
            : UncheckedCursor.over(source, limits);
    DataWriter out = write(validator, value, in);
    if (options.checkedWrites && out.needsReadingBack()) {
      readBack(validator, out, options);
    }
    return out;
  }

  private static DataWriter write(Validator<?> validator, @Nullable Object value, DataCursor in) {
    DataWriter out = new DataWriter(in.options());
    try {
      validator.check(in, value);
      if (in.violations().isCleanSince(0)) {
        Validator.write(validator, out, value);
        out.requireWithinLimit();
        return out;
      }
    } catch (Throwable e) {
      throw refusal(in.violationsAfter(e));
    }
    throw refusal(in.violations().sorted());
  }

  /** A valid value may still have no valid text, as when two items are equal once trimmed. */
  private static void readBack(Validator<?> validator, JsonBuffer text, Options options) {
    Limits limits = new Limits(options);
    DataCursor in =
        new DataCursor(new JsonSource(text.scan(), limits), limits, Purpose.READING_BACK);
    try {
      validator.read(in);
    } catch (Throwable e) {
      throw refusal(in.violationsAfter(e));
    }
    requireValid(in);
  }

  private static void requireValid(DataCursor in) {
    List<RawViolation> violations = in.violations().sorted();
    if (!violations.isEmpty()) {
      throw refusal(violations);
    }
  }

  private static ValidationException refusal(List<RawViolation> violations) {
    return new ValidationException(Violation.listOf(violations, ""));
  }
}
