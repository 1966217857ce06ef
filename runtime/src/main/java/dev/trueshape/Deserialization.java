package dev.trueshape;

import dev.trueshape.internal.context.ValidationContext;
import dev.trueshape.internal.json.Encoding;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.StreamBuffer;
import dev.trueshape.internal.limit.Limits;
import dev.trueshape.internal.source.JsonSource;
import dev.trueshape.internal.source.Source;
import dev.trueshape.internal.source.TreeSource;
import dev.trueshape.internal.violation.FatalViolation;
import dev.trueshape.internal.violation.RawViolation;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a validator on one input. Whatever is thrown in it ends here, as a violation. */
final class Deserialization {
  private Deserialization() {}

  static <T> ValidationResult<T> ofNothing() {
    return invalid(List.of(RawViolation.required()), "");
  }

  static <T> ValidationResult<T> ofTree(
      Validator<T> validator, @Nullable Object root, String field) {
    Limits limits = new Limits(validator.options().values);
    return read(validator, new TreeSource(root, limits), limits, field);
  }

  static <T> ValidationResult<T> ofText(Validator<T> validator, String text) {
    JsonScanner json;
    try {
      requireSize(validator, text.length());
      byte[] utf8 = Encoding.toUtf8(text);
      requireSize(validator, utf8.length);
      json = Encoding.UTF_8.scan(utf8, 0, utf8.length);
    } catch (FatalViolation | OutOfMemoryError e) {
      return failed(e);
    }
    return ofJson(validator, json);
  }

  static <T> ValidationResult<T> ofBytes(Validator<T> validator, byte[] bytes, int from, int to) {
    JsonScanner json;
    try {
      requireSize(validator, to - from);
      json = Encoding.detect(bytes, from, to).scan(bytes, from, to);
    } catch (FatalViolation | OutOfMemoryError e) {
      return failed(e);
    }
    return ofJson(validator, json);
  }

  static <T> ValidationResult<T> ofStream(Validator<T> validator, InputStream stream) {
    JsonScanner json;
    try {
      json = StreamBuffer.scanAll(stream, validator.options().maxBytes());
    } catch (Throwable e) {
      return failed(e);
    }
    return ofJson(validator, json);
  }

  private static void requireSize(Validator<?> validator, int bytes) {
    if (bytes > validator.options().maxBytes()) {
      throw FatalViolation.atRoot(RawViolation.limit("maxBytes", validator.options().maxBytes()));
    }
  }

  static <T> ValidationResult<T> ofJson(Validator<T> validator, JsonScanner json) {
    Limits limits = new Limits(validator.options().values);
    return read(validator, new JsonSource(json, limits), limits, "");
  }

  @SuppressWarnings("NullAway") // A clean read gives null only where T allows it, as for any().
  private static <T> ValidationResult<T> read(
      Validator<T> validator, Source source, Limits limits, String field) {
    DataCursor in = new DataCursor(source, limits, ValidationContext.Purpose.VALIDATING);
    T value;
    try {
      value = validator.read(in);
      source.finish();
    } catch (Throwable e) {
      return invalid(in.violationsAfter(e), field);
    }
    return in.isCleanSince(0)
        ? new ValidationResult.Valid<>(value)
        : invalid(in.violations().sorted(), field);
  }

  /** Returns the result of something thrown before any value was read. */
  static <T> ValidationResult<T> failed(Throwable thrown) {
    return invalid(List.of(FatalViolation.of(thrown).violation), "");
  }

  static <T> ValidationResult<T> invalid(List<RawViolation> violations, String field) {
    return new ValidationResult.Invalid<>(Violation.listOf(violations, field));
  }
}
