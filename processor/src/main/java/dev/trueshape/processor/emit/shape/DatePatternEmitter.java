package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.DateSpelling;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.TextType;
import java.time.Instant;

/** A date or a time in a pattern of the user's own. */
final class DatePatternEmitter extends ScalarEmitter {
  private final DateSpelling spelling;

  DatePatternEmitter(ClassMembers owner, Slot slot, String stem, DateSpelling spelling) {
    super(owner, slot, stem, spelling.usual().row());
    this.spelling = spelling;
  }

  @Override
  CodeBlock textType() {
    return textConstant(
        stem + "_TEXT",
        CodeBlock.of(
            "$T.ofPattern($T.class, $L, $L)",
            TextType.class,
            leaf.boxed(),
            StringLiteral.of(spelling.pattern()),
            leaf == LeafType.DATE
                ? CodeBlock.of("value -> $T.from($T.from(value))", leaf.boxed(), Instant.class)
                : CodeBlock.of("$T::from", leaf.boxed())));
  }

  @Override
  CodeBlock checkCall(CodeBlock cursor, CodeBlock value) {
    return CodeBlock.of("$L.expectText($L, $L)", cursor, value, textType());
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    return SchemaNode.ofType("string").with("pattern", spelling.regex());
  }
}
