package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.Validators;
import dev.trueshape.processor.model.Slot;

/** An {@code Object}, which may be any value at all, or a hidden value that has no form. */
final class AnyEmitter extends SingleCallEmitter {
  AnyEmitter(ClassScope scope, Slot slot, String stem) {
    super(scope, slot, stem);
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
