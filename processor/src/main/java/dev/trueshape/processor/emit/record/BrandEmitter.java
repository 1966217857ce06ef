package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.shape.ValueEmitter;

/** A record that travels as its one component. */
final class BrandEmitter implements BodyEmitter {
  private final ComponentEmitter component;
  private final ConstructionEmitter construction;

  BrandEmitter(RecordContext record) {
    this.component = record.components().get(0);
    this.construction = new ConstructionEmitter(record, true);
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
        .addStatement("$T $L = $L", component.type(), component.local(), component.emitter().read())
        .beginControlFlow("if (!in.isCleanSince(mark))")
        .addStatement("return null")
        .endControlFlow()
        .add(construction.finishReading())
        .build();
  }

  @Override
  public CodeBlock check() {
    CodeBlock content = component.emitter().check(ValueEmitter.IN, component.of("given"));
    CodeBlock rules = construction.finishChecking();
    return rules.isEmpty()
        ? content
        : CodeBlock.builder()
            .addStatement("int mark = in.mark()")
            .add(content)
            .beginControlFlow("if (in.isCleanSince(mark))")
            .add(rules)
            .endControlFlow()
            .build();
  }

  @Override
  public CodeBlock write() {
    return component.emitter().write(ValueEmitter.OUT, component.writtenOf("value"));
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    return component.emitter().schema(references);
  }
}
