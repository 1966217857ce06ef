package dev.trueshape.processor.pattern;

import java.util.Optional;

/**
 * The {@code pattern} of a schema that stands for a Java regular expression.
 *
 * <p>It is ECMA-262 under the {@code u} flag, and needs that flag only for Unicode properties and
 * for characters beyond U+FFFF. It is a Java expression too, since many tools read it as one.
 *
 * <p>It matches the same well-formed text as the original, with one looseness: a dot stays a dot
 * for the sake of the reader, and that of ECMA-262 matches U+0085 as well.
 */
public final class SchemaPattern {
  private SchemaPattern() {}

  /**
   * Returns the pattern for text that an expression matches from end to end, or nothing if there is
   * no translation. The expression must compile with these flags.
   */
  public static Optional<String> of(String regex, int flags) {
    try {
      Node tree = RegexParser.parse(regex, flags);
      // A schema's pattern may match anywhere.
      return Optional.of("^(?:" + EcmaWriter.write(tree) + ")$");
    } catch (UntranslatableException e) {
      return Optional.empty();
    }
  }
}
