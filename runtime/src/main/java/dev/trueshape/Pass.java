package dev.trueshape;

import dev.trueshape.internal.Finding;
import dev.trueshape.internal.Problem;
import dev.trueshape.internal.Stop;
import dev.trueshape.internal.cursor.JsonCursor;
import dev.trueshape.internal.cursor.ReadingCursor;
import dev.trueshape.internal.cursor.TextWriter;
import dev.trueshape.internal.cursor.TreeCursor;
import dev.trueshape.internal.json.Encoding;
import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.StreamBuffer;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a validator over one input. Whatever is thrown in it ends here, as a violation. */
final class Pass {
  private Pass() {}

  static <T> ValidationResult<T> absent() {
    return invalid(Problem.atRoot(Finding.of("required")));
  }

  static <T> ValidationResult<T> readText(Validator<T> validator, String text) {
    JsonScanner json;
    try {
      json = scan(validator, text);
    } catch (Stop | OutOfMemoryError e) {
      return failed(e);
    }
    return readJson(validator, json);
  }

  private static JsonScanner scan(Validator<?> validator, String text) {
    requireSize(validator, text.length());
    byte[] utf8 = Encoding.toUtf8(text);
    requireSize(validator, utf8.length);
    return Encoding.UTF_8.scan(utf8, 0, utf8.length);
  }

  static <T> ValidationResult<T> readBytes(Validator<T> validator, byte[] bytes, int from, int to) {
    JsonScanner json;
    try {
      requireSize(validator, to - from);
      json = Encoding.detect(bytes, from, to).scan(bytes, from, to);
    } catch (Stop | OutOfMemoryError e) {
      return failed(e);
    }
    return readJson(validator, json);
  }

  static <T> ValidationResult<T> readStream(Validator<T> validator, InputStream stream) {
    JsonScanner json;
    try {
      json = StreamBuffer.scanAll(stream, validator.options().maxBytes());
    } catch (Throwable e) {
      return failed(e);
    }
    return readJson(validator, json);
  }

  private static void requireSize(Validator<?> validator, int bytes) {
    if (bytes > validator.options().maxBytes()) {
      throw Stop.atRoot(Finding.limit("maxBytes", validator.options().maxBytes()));
    }
  }

  static <T> ValidationResult<T> readJson(Validator<T> validator, JsonScanner json) {
    return read(validator, new JsonCursor(json, validator.options(), false), "");
  }

  @SuppressWarnings("NullAway") // A clean read gives null only where T allows it, as for any().
  static <T> ValidationResult<T> read(Validator<T> validator, ReadingCursor in, String field) {
    T value;
    try {
      value = validator.read(in);
      in.finish();
    } catch (Throwable e) {
      return invalid(in.problems(toStop(e)), field);
    }
    return in.isCleanSince(0) ? new ValidationResult.Valid<>(value) : invalid(in.problems(), field);
  }

  static String write(Validator<?> validator, @Nullable Object value) {
    ReadingCursor in = TreeCursor.over(value, validator.options(), true);
    TextWriter out = new TextWriter(validator.options());
    List<Problem> problems;
    try {
      validator.check(in, value);
      if (in.isCleanSince(0)) {
        Validator.write(validator, out, value);
      }
      problems = in.problems();
    } catch (Throwable e) {
      problems = in.problems(toStop(e));
    }
    requireNone(problems);
    String text = out.text();
    requireNone(readBack(validator, text));
    return text;
  }

  /** A valid value may still have no valid text, as when two items are equal once trimmed. */
  private static List<Problem> readBack(Validator<?> validator, String text) {
    ReadingCursor in;
    try {
      in = new JsonCursor(scan(validator, text), validator.options(), true);
    } catch (Stop | OutOfMemoryError e) {
      return List.of(Problem.atRoot(toStop(e).finding));
    }
    try {
      validator.read(in);
      return in.problems();
    } catch (Throwable e) {
      return in.problems(toStop(e));
    }
  }

  private static void requireNone(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new ValidationException(invalid(problems, "").violations());
    }
  }

  /** Returns the result of something thrown before there was a cursor. */
  static <T> ValidationResult<T> failed(Throwable thrown) {
    return invalid(Problem.atRoot(toStop(thrown).finding));
  }

  static Stop toStop(Throwable thrown) {
    if (thrown instanceof Stop stop) {
      return stop;
    }
    // These two are last resorts, for limits set higher than this JVM can bear. All that the pass
    // built is garbage by now, and it shares nothing with any other.
    if (thrown instanceof StackOverflowError) {
      return Stop.atRoot(Finding.of("limit.stack", "option", "maxDepth").withCause(thrown));
    }
    if (thrown instanceof OutOfMemoryError) {
      return Stop.atRoot(Finding.of("limit.memory", "option", "maxBytes").withCause(thrown));
    }
    return Stop.here(Finding.unreadable(thrown));
  }

  private static <T> ValidationResult<T> invalid(Problem problem) {
    return invalid(List.of(problem), "");
  }

  static <T> ValidationResult<T> invalid(List<Problem> problems, String field) {
    Violation[] violations = new Violation[problems.size()];
    for (int i = 0; i < violations.length; i++) {
      violations[i] = new Violation(field, problems.get(i));
    }
    return new ValidationResult.Invalid<>(List.of(violations));
  }
}
