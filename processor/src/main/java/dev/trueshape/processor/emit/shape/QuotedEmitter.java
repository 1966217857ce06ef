package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.QuotedSpelling;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import java.util.List;
import java.util.Objects;

/** A number that is written as a string, and read from either. */
final class QuotedEmitter extends ScalarEmitter {
  private final boolean keepsExponent;

  QuotedEmitter(ClassMembers owner, Slot slot, String stem, QuotedSpelling spelling) {
    super(owner, slot, stem, spelling.usual().row());
    this.keepsExponent = spelling.keepsExponent();
  }

  @Override
  CodeBlock readCall() {
    return CodeBlock.of("in.readQuoted($T.class)", leaf.boxed());
  }

  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    return keepsExponent
        ? CodeBlock.of("$L.value($T.toString($L, null))", writer, Objects.class, value)
        : CodeBlock.of("$L.quoted($L)", writer, value);
  }

  /** A schema's bounds are for numbers. Of text, it can tell only the form and the sign. */
  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    SchemaNode number = super.shapeSchema(references);
    slot.constraintUses().forEach(each -> each.constraint().describe(slot.shape(), number::with));
    return SchemaNode.of(
        "anyOf", List.of(SchemaNode.ofType("string").with("pattern", pattern()), number));
  }

  private String pattern() {
    if (leaf.family() != TypeFamily.INTEGER) {
      return "^[-+]?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?$";
    }
    Range.End low = slot.range().toIntegers().low();
    int sign = low == null ? -1 : low.value().signum();
    return sign > 0 ? "^[1-9][0-9]*$" : sign == 0 ? "^(0|[1-9][0-9]*)$" : MapEmitter.INTEGER_TEXT;
  }
}
