package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** A length or a count: {@code @Size}, and {@code @NotEmpty}, which null fails too. */
public record Size(int min, int max, Nulls nulls) implements Constraint {
  /** Rejects a negative size. */
  public Size {
    if (min < 0 || max < 0) {
      throw new IllegalArgumentException("a size cannot be negative");
    }
  }

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING, TypeFamily.BYTES, TypeFamily.ITEMS, TypeFamily.ENTRIES);
  }

  private record Measure(String code, String unit, String keyword) {}

  private static Measure measure(Shape shape) {
    return switch (shape.family()) {
      case STRING -> new Measure("value.length()", "characters", "Length");
      case BYTES -> new Measure("value.length", "bytes", "Length");
      case ITEMS -> new Measure("size", "items", "Items");
      default -> new Measure("size", "entries", "Properties");
    };
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    Measure size = measure(shape);
    List<Failure> failures = new ArrayList<>();
    if (min > 0) {
      failures.add(
          Failure.when(
              CodeBlock.of("$L < $L", size.code, min), "tooShort($L, $S)", min, size.unit));
    }
    if (max < Integer.MAX_VALUE) {
      failures.add(
          Failure.when(CodeBlock.of("$L > $L", size.code, max), "tooLong($L, $S)", max, size.unit));
    }
    return failures;
  }

  @Override
  public boolean allows(Object value) {
    int size =
        value instanceof String text
            ? text.length()
            : value instanceof byte[] bytes ? bytes.length : (Integer) value;
    return size >= min && size <= max;
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    if (min > 0) {
      keywords.accept("min" + measure(shape).keyword, inData(shape, min));
    }
    if (max < Integer.MAX_VALUE) {
      keywords.accept("max" + measure(shape).keyword, inData(shape, max));
    }
  }

  /** Base64 spends four characters on every three bytes or part of them. */
  private static long inData(Shape shape, long size) {
    return shape.family() == TypeFamily.BYTES ? (size + 2) / 3 * 4 : size;
  }

  @Override
  public Range range(Shape shape) {
    return Range.of(min, max);
  }
}
