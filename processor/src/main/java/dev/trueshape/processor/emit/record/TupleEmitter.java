package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.shape.SequenceEmitter;
import dev.trueshape.processor.emit.shape.ValueEmitter;
import dev.trueshape.processor.model.declaration.Omission;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.shape.Range;
import java.util.List;
import java.util.Objects;

/** A record that travels as an array. */
final class TupleEmitter implements BodyEmitter {
  private final RecordType type;
  private final List<ComponentEmitter> components;
  private final ConstructionEmitter construction;

  TupleEmitter(RecordContext record) {
    this.type = record.type();
    this.components = record.components();
    this.construction = new ConstructionEmitter(record, false);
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
    code.beginControlFlow("if (!in.beginTuple($L))", components.size())
        .addStatement("return null")
        .endControlFlow();
    for (ComponentEmitter component : components) {
      CodeBlock value = component.emitter().read();
      code.addStatement(
          "$T $L = $L",
          component.type(),
          component.local(),
          component.model().rest()
              ? value
              : CodeBlock.of("in.nextItem() ? $L : $L", value, component.absent()));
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
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("in.enterTuple($L)", components.size());
    components.forEach(component -> code.add(component.check(component.index())));
    return code.add(construction.finishChecking()).build();
  }

  /** An empty position is left out at the end, and written as null before one that is not. */
  @Override
  public CodeBlock write() {
    CodeBlock.Builder code = CodeBlock.builder();
    List<ComponentEmitter> optional =
        components.stream().filter(TupleEmitter::isLeftOffWhenEmpty).toList();
    if (!optional.isEmpty()) {
      code.addStatement("int count = $L", type.minItems());
      for (ComponentEmitter component : components.subList(type.minItems(), components.size())) {
        code.beginControlFlow(
                component.model().rest() ? "if ($L.length > 0)" : "if ($L.isPresent())",
                component.of("value"))
            .addStatement("count = $L", component.index() + 1)
            .endControlFlow();
      }
    }
    code.addStatement("out.beginArray()");
    for (ComponentEmitter component : components) {
      CodeBlock write =
          OmissionEmitter.inPosition(
              component, component.emitter().write(ValueEmitter.OUT, component.writtenOf("value")));
      code.add(
          isLeftOffWhenEmpty(component)
              ? CodeBlock.of("if (count > $L) {\n$>$L$<}\n", component.index(), write)
              : write);
    }
    return code.addStatement("out.endArray()").build();
  }

  private static boolean isLeftOffWhenEmpty(ComponentEmitter component) {
    return component.model().isWrapped() && component.model().omission().equals(Omission.USUAL);
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    SchemaNode schema = SchemaNode.ofType("array");
    List<SchemaNode> positions =
        components.stream()
            .filter(component -> !component.model().rest())
            .map(component -> component.schema(references))
            .toList();
    if (!positions.isEmpty()) {
      schema.with("prefixItems", positions);
    }
    Range rests = Range.of(0, 0);
    if (positions.size() < components.size()) {
      SequenceEmitter rest = (SequenceEmitter) components.get(positions.size()).emitter();
      schema.with("items", rest.itemSchema(references));
      rests = rest.slot.range().and(Range.of(0, Integer.MAX_VALUE));
    }
    long fewest = Objects.requireNonNull(rests.low()).value().longValue();
    long most = Objects.requireNonNull(rests.high()).value().longValue() + positions.size();
    schema.with("minItems", fewest == 0 ? type.minItems() : fewest + positions.size());
    return most < Integer.MAX_VALUE ? schema.with("maxItems", most) : schema;
  }
}
