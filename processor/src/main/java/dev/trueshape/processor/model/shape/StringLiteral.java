package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.CodeBlock;
import java.util.HexFormat;

/**
 * A string literal of the user's own text. JavaPoet's {@code $S} leaves a Unicode line separator as
 * it is, and then breaks the line there.
 */
public final class StringLiteral {
  private StringLiteral() {}

  /** Returns the literal, in printable ASCII. */
  public static CodeBlock of(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\n\r\t".indexOf(c);
      if (escape >= 0) {
        literal.append('\\').append("\"\\nrt".charAt(escape));
      } else if (c < ' ' || c > '~') {
        literal.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        literal.append(c);
      }
    }
    return CodeBlock.of("$L", literal.append('"'));
  }
}
