package dev.trueshape.processor.emit.code;

import com.palantir.javapoet.CodeBlock;

/** Control flow around statements that may turn out to be none. */
public final class Blocks {
  private Blocks() {}

  /** Returns statements under a condition, or as they are if either is empty. */
  public static CodeBlock when(Object condition, CodeBlock statements) {
    return statements.isEmpty() || condition.toString().isEmpty()
        ? statements
        : CodeBlock.builder()
            .beginControlFlow("if ($L)", condition)
            .add(statements)
            .endControlFlow()
            .build();
  }
}
