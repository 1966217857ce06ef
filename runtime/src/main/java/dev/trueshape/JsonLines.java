package dev.trueshape;

import dev.trueshape.internal.json.JsonScanner;
import dev.trueshape.internal.json.LineSplitter;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The results of a stream's lines, each read when it is asked for. */
final class JsonLines<T> implements Spliterator<ValidationResult<T>> {
  private final Validator<T> validator;
  private final LineSplitter lines;

  private JsonLines(Validator<T> validator, InputStream input) {
    this.validator = validator;
    this.lines = new LineSplitter(input, validator.options().maxBytes());
  }

  static <T> Stream<ValidationResult<T>> stream(Validator<T> validator, InputStream input) {
    return StreamSupport.stream(new JsonLines<>(validator, input), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super ValidationResult<T>> action) {
    ValidationResult<T> result;
    try {
      JsonScanner line = lines.next();
      if (line == null) {
        return false;
      }
      result = Deserialization.ofJson(validator, line);
    } catch (Throwable e) {
      result = Deserialization.failed(e);
    }
    action.accept(result.ok() ? result : onLine(result));
    return true;
  }

  private ValidationResult<T> onLine(ValidationResult<T> result) {
    // An Integer, as in a single document, for as long as one can hold it.
    long number = lines.number();
    Number line = number == (int) number ? (Number) (int) number : (Number) number;
    List<Violation> violations = new ArrayList<>();
    for (Violation violation : result.violations()) {
      violations.add(violation.withParam("line", line));
    }
    return new ValidationResult.Invalid<>(violations);
  }

  /** Splitting would read ahead in growing batches, which constant memory does not allow. */
  @Override
  public @Nullable Spliterator<ValidationResult<T>> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
