package dev.trueshape.jackson;

import dev.trueshape.ValidationResult;
import dev.trueshape.Violation;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DatabindException;

/** What a mapper throws when a value that it reads or writes fails its validator. */
public final class ViolationException extends DatabindException {
  private static final long serialVersionUID = 1L;

  /**
   * Gives the violations under a path. That path is known only once this exception has passed
   * through the beans around the value. The contexts of parsers and generators would know it
   * sooner, but are wrong where Jackson buffers tokens, and in some formats.
   */
  private final transient @Nullable Function<List<Object>, List<Violation>> underPath;

  /** Takes the violations, and a way to find them again with a path in front. */
  ViolationException(
      @Nullable Closeable parserOrGenerator,
      List<Violation> violations,
      Function<List<Object>, List<Violation>> again) {
    super(parserOrGenerator, new ValidationResult.Invalid<>(violations).toString());
    this.underPath =
        path -> {
          List<Violation> located = path.isEmpty() ? violations : again.apply(path);
          // A rule that depends on the clock may be content the second time.
          return located.isEmpty() ? violations : located;
        };
  }

  /**
   * Returns everything that is wrong with the value, with paths from the root of the document.
   * Serialization keeps only the message, and leaves none.
   */
  public List<Violation> violations() {
    List<Object> path = new ArrayList<>();
    for (Reference step : getPath()) {
      if (step.getPropertyName() != null) {
        path.add(step.getPropertyName());
      } else if (step.getIndex() >= 0) {
        path.add(step.getIndex());
      }
    }
    return underPath == null ? List.of() : underPath.apply(path);
  }
}
