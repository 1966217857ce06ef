package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;

/** A record that travels as its one component. */
final class BrandBody implements Body {
  private final Part part;
  private final Construction construction;

  BrandBody(RecordParts record) {
    this.part = record.parts().get(0);
    this.construction = new Construction(record, true);
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * int mark = in.mark();
   * int value = readValue(in);
   * if (!in.isCleanSince(mark)) { return null; }
   * }</pre>
   */
  @Override
  public CodeBlock read() {
    return CodeBlock.builder()
        .addStatement("int mark = in.mark()")
        .addStatement("$T $L = $L", part.type(), part.local(), part.emitter().read())
        .beginControlFlow("if (!in.isCleanSince(mark))")
        .addStatement("return null")
        .endControlFlow()
        .add(construction.finishReading())
        .build();
  }

  @Override
  public CodeBlock check() {
    CodeBlock component = part.emitter().check(ValueEmitter.IN, part.of("given"));
    CodeBlock rules = construction.finishChecking();
    return rules.isEmpty()
        ? component
        : CodeBlock.builder()
            .addStatement("int mark = in.mark()")
            .add(component)
            .beginControlFlow("if (in.isCleanSince(mark))")
            .add(rules)
            .endControlFlow()
            .build();
  }

  @Override
  public CodeBlock write() {
    return part.emitter().write(ValueEmitter.OUT, part.of("value"));
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    return part.emitter().schema(references);
  }
}
