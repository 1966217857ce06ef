package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.spi.TextType;
import java.util.Objects;

/** Bytes as Base64 in the URL-safe alphabet. */
final class Base64UrlEmitter extends ScalarEmitter {
  Base64UrlEmitter(ClassMembers owner, Slot slot, String stem) {
    super(owner, slot, stem, LeafType.BYTES);
  }

  @Override
  CodeBlock textType() {
    return textConstant("BASE64_URL", CodeBlock.of("$T.base64Url()", TextType.class));
  }

  /** The shortest text has no padding, and the longest has it. */
  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    SchemaNode schema =
        SchemaNode.ofType("string")
            .with("contentEncoding", "base64url")
            .with("pattern", "^[-_0-9A-Za-z]*={0,2}$");
    Range sizes = slot.range().and(Range.of(0, Integer.MAX_VALUE));
    long fewest = Objects.requireNonNull(sizes.low()).value().longValue();
    long most = Objects.requireNonNull(sizes.high()).value().longValue();
    if (fewest > 0) {
      schema.with("minLength", (4 * fewest + 2) / 3);
    }
    return most < Integer.MAX_VALUE ? schema.with("maxLength", (most + 2) / 3 * 4) : schema;
  }
}
