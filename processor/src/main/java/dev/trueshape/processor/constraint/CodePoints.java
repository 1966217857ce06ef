package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Hibernate's {@code @CodePointLength}: a length in Unicode characters, perhaps once normalized.
 */
public record CodePoints(int min, int max, Optional<Normalizer.Form> form) implements Constraint {
  /** Rejects lengths that no text has. */
  public CodePoints {
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("min cannot be negative, or above max");
    }
  }

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock length =
        CodeBlock.of(
            "$L.codePoints().count()",
            form.map(
                    each ->
                        CodeBlock.of(
                            "$T.normalize(value, $T.$L)",
                            Normalizer.class,
                            Normalizer.Form.class,
                            each))
                .orElse(CodeBlock.of("value")));
    List<Failure> failures = new ArrayList<>();
    if (min > 0) {
      failures.add(
          Failure.when(
              CodeBlock.of("$L < $L", length, min), "tooShort($L, $S)", min, "characters"));
    }
    if (max < Integer.MAX_VALUE) {
      failures.add(
          Failure.when(CodeBlock.of("$L > $L", length, max), "tooLong($L, $S)", max, "characters"));
    }
    return failures;
  }

  @Override
  public boolean allows(Object value) {
    String text = (String) value;
    long length =
        form.map(each -> Normalizer.normalize(text, each)).orElse(text).codePoints().count();
    return length >= min && length <= max;
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    if (form.isEmpty()) {
      new Size(min, max, Nulls.PASS).describe(shape, keywords);
    }
  }
}
