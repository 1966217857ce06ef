package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.Slot;
import java.util.Map;

/** A functional interface, which only a tree can hold. */
final class CallbackEmitter extends SingleCallEmitter {
  CallbackEmitter(ClassScope scope, Slot slot, String stem) {
    super(scope, slot, stem);
  }

  @Override
  CodeBlock readCall() {
    return CodeBlock.of("in.<$T>readCallback($T.class)", slot.type(), Literal.raw(slot.type()));
  }

  @Override
  CodeBlock checkCall(CodeBlock cursor, CodeBlock value) {
    return CodeBlock.of("$L.checkCallback($L, $T.class)", cursor, value, Literal.raw(slot.type()));
  }

  /** The check that comes before writing lets only null through. */
  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    return CodeBlock.of("$L.value(null)", writer);
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    return SchemaNode.of("not", Map.of());
  }
}
