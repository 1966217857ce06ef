package dev.trueshape.processor.constraint;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Checks;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** {@code @NotBlank}: text with something in it that is not white space. */
public record NotBlank() implements Constraint {
  /**
   * What {@link Character#isWhitespace} refuses. The {@code \S} of ECMA-262 would not do: it leaves
   * out the no-break spaces, which are not blank.
   */
  private static final String NOT_WHITE_SPACE =
      "[^\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000]";

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    return List.of(Failure.when(CodeBlock.of("$T.isBlank(value)", Checks.class), "blank()"));
  }

  @Override
  public boolean allows(Object value) {
    return !((String) value).isBlank();
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    keywords.accept("pattern", NOT_WHITE_SPACE);
  }

  @Override
  public Nulls nulls() {
    return Nulls.FAIL;
  }

  @Override
  public Range range(Shape shape) {
    return Range.of(1, Integer.MAX_VALUE);
  }

  @Override
  public boolean ignoresTrimming() {
    return true;
  }
}
