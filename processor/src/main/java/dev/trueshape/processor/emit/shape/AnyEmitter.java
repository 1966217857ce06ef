package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.Validators;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.Slot;

/** An {@code Object}, which may be any value at all, or a hidden value that has no form. */
final class AnyEmitter extends SingleCallEmitter {
  AnyEmitter(ClassMembers owner, Slot slot, String stem) {
    super(owner, slot, stem);
  }

  @Override
  CodeBlock readCall() {
    return CodeBlock.of("in.readAny()");
  }

  @Override
  CodeBlock checkCall(CodeBlock cursor, CodeBlock value) {
    return CodeBlock.of("$L.checkAny($L)", cursor, value);
  }

  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    return CodeBlock.of("$L.value($L)", writer, value);
  }

  @Override
  CodeBlock validator() {
    return isPlain() ? CodeBlock.of("$T.any()", Validators.class) : super.validator();
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    return new SchemaNode();
  }
}
