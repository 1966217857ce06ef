package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.Range;
import dev.trueshape.processor.model.RecordType;
import java.util.List;
import java.util.Objects;

/** A record that travels as an array. */
final class TupleBody implements Body {
  private final RecordType type;
  private final List<Part> parts;
  private final Construction construction;

  TupleBody(RecordParts record) {
    this.type = record.type();
    this.parts = record.parts();
    this.construction = new Construction(record, false);
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * if (!in.beginTuple(2)) { return null; }
   * double x = in.nextItem() ? in.readDouble() : 0;
   * double y = in.nextItem() ? in.readDouble() : 0;
   * in.requireLength(2, 2);
   * }</pre>
   */
  @Override
  public CodeBlock read() {
    CodeBlock.Builder code = construction.startReading().toBuilder();
    code.beginControlFlow("if (!in.beginTuple($L))", parts.size())
        .addStatement("return null")
        .endControlFlow();
    for (Part part : parts) {
      CodeBlock value = part.emitter().read();
      code.addStatement(
          "$T $L = $L",
          part.type(),
          part.local(),
          part.component().rest()
              ? value
              : CodeBlock.of("in.nextItem() ? $L : $L", value, part.absent()));
    }
    Object max =
        type.maxItems() == Integer.MAX_VALUE
            ? CodeBlock.of("$T.MAX_VALUE", Integer.class)
            : type.maxItems();
    return code.addStatement("in.requireLength($L, $L)", type.minItems(), max)
        .add(construction.finishReading())
        .build();
  }

  @Override
  public CodeBlock check() {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("in.enterTuple($L)", parts.size());
    parts.forEach(part -> code.add(part.check(part.index())));
    return code.add(construction.finishChecking()).build();
  }

  /** An empty position is left out at the end, and written as null before one that is not. */
  @Override
  public CodeBlock write() {
    CodeBlock.Builder code = CodeBlock.builder();
    List<Part> optional = parts.stream().filter(part -> part.component().isWrapped()).toList();
    if (!optional.isEmpty()) {
      code.addStatement("int count = $L", type.minItems());
      for (Part part : parts.subList(type.minItems(), parts.size())) {
        code.beginControlFlow(
                part.component().rest() ? "if ($L.length > 0)" : "if ($L.isPresent())",
                part.of("value"))
            .addStatement("count = $L", part.index() + 1)
            .endControlFlow();
      }
    }
    code.addStatement("out.beginArray()");
    for (Part part : parts) {
      CodeBlock write = part.emitter().write(ValueEmitter.OUT, part.of("value"));
      code.add(
          part.component().isWrapped()
              ? CodeBlock.of("if (count > $L) {\n$>$L$<}\n", part.index(), write)
              : write);
    }
    return code.addStatement("out.endArray()").build();
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    SchemaNode schema = SchemaNode.ofType("array");
    List<SchemaNode> positions =
        parts.stream()
            .filter(part -> !part.component().rest())
            .map(part -> part.schema(references))
            .toList();
    if (!positions.isEmpty()) {
      schema.with("prefixItems", positions);
    }
    Range rests = Range.of(0, 0);
    if (positions.size() < parts.size()) {
      SequenceEmitter rest = (SequenceEmitter) parts.get(positions.size()).emitter();
      schema.with("items", rest.itemSchema(references));
      rests = rest.slot.range().and(Range.of(0, Integer.MAX_VALUE));
    }
    long fewest = Objects.requireNonNull(rests.low()).value().longValue();
    long most = Objects.requireNonNull(rests.high()).value().longValue() + positions.size();
    schema.with("minItems", fewest == 0 ? type.minItems() : fewest + positions.size());
    return most < Integer.MAX_VALUE ? schema.with("maxItems", most) : schema;
  }
}
