package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;

/** The code for a whole declaration, or for the part of one that a form decides. */
interface Body {
  /** Returns statements that read from {@code in} and return the value. */
  CodeBlock read();

  /** Returns statements that check an existing value. */
  CodeBlock check();

  /** Returns statements that write {@code value} to {@code out}. */
  CodeBlock write();

  /** Returns the schema of the data. */
  SchemaNode schema(SchemaCode references);
}
