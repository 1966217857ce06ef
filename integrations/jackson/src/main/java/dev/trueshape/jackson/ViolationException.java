package dev.trueshape.jackson;

import dev.trueshape.ValidationResult;
import dev.trueshape.Violation;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DatabindException;

/** What a mapper throws when a value that it reads or writes fails its validator. */
public final class ViolationException extends DatabindException {
  private static final long serialVersionUID = 1L;

  /**
   * The violations, with paths from the value. The path to that is known only once this exception
   * has passed through the beans around it. The contexts of parsers and generators would know it
   * sooner, but are wrong where Jackson buffers tokens, and in some formats.
   */
  private final transient @Nullable List<Violation> withinValue;

  ViolationException(@Nullable Closeable parserOrGenerator, List<Violation> withinValue) {
    super(parserOrGenerator, new ValidationResult.Invalid<>(withinValue).toString());
    this.withinValue = withinValue;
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
    return withinValue == null
        ? List.of()
        : withinValue.stream().map(each -> each.under(path)).toList();
  }
}
