package dev.trueshape.processor.constraint;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.pattern.AutomatonTable;
import dev.trueshape.processor.pattern.SchemaPattern;
import dev.trueshape.spi.TextPattern;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * {@code @Pattern}: text that a regular expression matches from end to end.
 *
 * @param format what to report as the {@code format} of a mismatch, in place of the expression
 */
public record Matches(String regex, int flags, Optional<String> format) implements Constraint {
  private static final Map<String, Integer> FLAGS =
      Map.of(
          "UNIX_LINES", Pattern.UNIX_LINES,
          "CASE_INSENSITIVE", Pattern.CASE_INSENSITIVE,
          "COMMENTS", Pattern.COMMENTS,
          "MULTILINE", Pattern.MULTILINE,
          "DOTALL", Pattern.DOTALL,
          "UNICODE_CASE", Pattern.UNICODE_CASE,
          "CANON_EQ", Pattern.CANON_EQ);

  /** Rejects an expression that does not compile. */
  public Matches {
    try {
      var unused = Pattern.compile(regex, flags);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription() + " near index " + e.getIndex(), e);
    }
  }

  /** Returns a pattern whose flags are given by name. */
  public static Matches of(String regex, List<String> flags, Optional<String> format) {
    int bits =
        flags.stream().mapToInt(flag -> FLAGS.getOrDefault(flag, 0)).reduce(0, (a, b) -> a | b);
    return new Matches(regex, bits, format);
  }

  @Override
  public Set<TypeFamily> families() {
    return Set.of(TypeFamily.STRING);
  }

  @Override
  public List<Failure> failures(Shape shape, Constants constants) {
    CodeBlock pattern =
        constants.constant(
            "PATTERN",
            ClassName.get(TextPattern.class),
            AutomatonTable.of(regex, flags)
                .map(
                    table ->
                        CodeBlock.of(
                            "$T.of($L, $L,$W$L)",
                            TextPattern.class,
                            StringLiteral.of(regex),
                            flags,
                            StringLiteral.of(table)))
                .orElseGet(
                    () ->
                        CodeBlock.of(
                            "$T.compile($L, $L)",
                            TextPattern.class,
                            StringLiteral.of(regex),
                            flags)));
    CodeBlock mismatch = CodeBlock.of("!in.matches($L, value)", pattern);
    String factory = format.isPresent() ? "format($L)" : "pattern($L)";
    return List.of(
        Failure.when(mismatch, factory, StringLiteral.of(format.orElse(regex))).asCostly());
  }

  @Override
  public boolean allows(Object value) {
    return Pattern.compile(regex, flags).matcher((String) value).matches();
  }

  @Override
  public void describe(Shape shape, BiConsumer<String, Object> keywords) {
    SchemaPattern.of(regex, flags).ifPresent(pattern -> keywords.accept("pattern", pattern));
  }
}
