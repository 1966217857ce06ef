package dev.trueshape.processor.emit.code;

import com.palantir.javapoet.CodeBlock;

/** Estimates the size of an expression, since HotSpot compiles no method over 8,000 bytes. */
final class BytecodeSize {
  /** What one method can take. A unit is at most a boxed number put in an array: eleven bytes. */
  static final int PER_METHOD = 600;

  private BytecodeSize() {}

  /** Returns a unit for each call and each further argument. */
  static int of(CodeBlock expression) {
    return (int) expression.toString().chars().filter(c -> c == '(' || c == ',').count();
  }
}
