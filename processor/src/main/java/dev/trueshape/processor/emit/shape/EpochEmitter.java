package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.EpochSpelling;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.spi.Checks;
import java.time.Instant;

/** An instant or a date as the seconds or the milliseconds since 1970. */
final class EpochEmitter extends ScalarEmitter {
  private final boolean inMillis;

  EpochEmitter(ClassMembers owner, Slot slot, String stem, EpochSpelling spelling) {
    super(owner, slot, stem, spelling.usual().row());
    this.inMillis = spelling.inMillis();
  }

  private String unit() {
    return inMillis ? "Millis" : "Seconds";
  }

  @Override
  CodeBlock readCall() {
    return leaf == LeafType.DATE
        ? CodeBlock.of("in.readEpochDate($L)", inMillis)
        : CodeBlock.of("in.readEpoch$L()", unit());
  }

  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    return CodeBlock.of(
        "$L.value($T.epoch$L($L))",
        writer,
        Checks.class,
        unit(),
        leaf == LeafType.DATE ? CodeBlock.of("$T.instantOf($L)", Checks.class, value) : value);
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    return inMillis
        ? SchemaNode.ofType("integer")
            .with("minimum", Long.MIN_VALUE)
            .with("maximum", Long.MAX_VALUE)
        : SchemaNode.ofType("number")
            .with("minimum", Instant.MIN.getEpochSecond())
            .with("exclusiveMaximum", Instant.MAX.getEpochSecond() + 1);
  }
}
