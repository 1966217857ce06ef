package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.Slot;
import java.util.Map;

/** A functional interface, which only a tree can hold. */
final class CallbackEmitter extends SingleCallEmitter {
  CallbackEmitter(ClassMembers owner, Slot slot, String stem) {
    super(owner, slot, stem);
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
