package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.ScalarShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.SequenceShape.Container;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.spi.SetBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;

/** A collection or an array, or the rest of a tuple, whose items stand in the tuple's own array. */
public final class SequenceEmitter extends ValueEmitter {
  private static final int INITIAL_CAPACITY = 8;
  private static final CodeBlock ITEM = CodeBlock.of("item");

  private final Container container;
  private final TypeName itemType;
  private final ValueEmitter item;
  private final boolean isRest;
  private final boolean oneOrMany;

  public SequenceEmitter(
      ClassMembers owner, Slot slot, String stem, SequenceShape shape, boolean isRest) {
    super(owner, slot, stem);
    this.container = shape.container();
    this.itemType = shape.item().type();
    this.item = of(owner, shape.item(), stem + "Item");
    this.isRest = isRest;
    this.oneOrMany = shape.oneOrMany();
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * if (!in.beginArray()) { return null; }
   * List<Line> items = new ArrayList<>();
   * while (in.nextItem()) { items.add(read(LineValidator.INSTANCE, in)); }
   * constrainLines(in, in.end());
   * return Collections.unmodifiableList(items);
   * }</pre>
   */
  @Override
  void readBody(CodeBlock.Builder code) {
    if (!isRest) {
      code.beginControlFlow("if (!in.$L())", oneOrMany ? "beginOneOrMany" : "beginArray")
          .addStatement("return null")
          .endControlFlow();
    }
    if (container == Container.ARRAY) {
      code.addStatement(
              "$T items = $L", slot.type(), Literal.newArray(slot.type(), INITIAL_CAPACITY))
          .addStatement("int count = 0")
          .beginControlFlow("while (in.nextItem())")
          .beginControlFlow("if (count == items.length)")
          .addStatement("items = $T.copyOf(items, 2 * count)", Arrays.class)
          .endControlFlow()
          .addStatement("items[count++] = $L", item.read())
          .endControlFlow()
          .add(close(CodeBlock.of("count")))
          .addStatement("return $T.copyOf(items, count)", Arrays.class);
      return;
    }
    boolean isSet = container == Container.SET;
    code.addStatement(
            isSet
                ? CodeBlock.of("$T<$T> items = in.newSet()", SetBuilder.class, itemType)
                : CodeBlock.of("$T<$T> items = new $T<>()", List.class, itemType, ArrayList.class))
        .beginControlFlow("while (in.nextItem())")
        .addStatement("items.add($L)", item.read())
        .endControlFlow()
        .add(close(CodeBlock.of("")))
        .addStatement("return $L", built(isSet));
  }

  private CodeBlock built(boolean isSet) {
    if (owner.header.modifiable()) {
      return isSet
          ? CodeBlock.of("new $T<>(items.build())", LinkedHashSet.class)
          : CodeBlock.of("items");
    }
    return isSet
        ? CodeBlock.of("items.build()")
        : CodeBlock.of("$T.unmodifiableList(items)", Collections.class);
  }

  private CodeBlock close(CodeBlock restSize) {
    if (isRest) {
      return constraints().apply(CodeBlock.of("in.atRest()"), restSize);
    }
    return constraints().isEmpty()
        ? CodeBlock.of("in.end();\n")
        : constraints().apply(IN, CodeBlock.of("in.end()"));
  }

  @Override
  void checkBody(CodeBlock.Builder code) {
    TypeName raw = Literal.raw(slot.type());
    TypeName each = itemType.isPrimitive() ? itemType : ClassName.OBJECT;
    CodeBlock items =
        container == Container.ARRAY
            ? CodeBlock.of("($T[]) value", each)
            : CodeBlock.of("($T<?>) value", raw);
    CodeBlock next = CodeBlock.of("in.atNextItem()");
    CodeBlock check = item.check(next, ITEM);
    code.beginControlFlow("if (in.expect(value, $T.class))", raw);
    if (!isRest) {
      code.addStatement("in.enterArray()");
    }
    code.beginControlFlow("for ($T item : $L)", each, items)
        .add(check.isEmpty() ? CodeBlock.of("$L;\n", next) : check)
        .endControlFlow()
        .add(close(CodeBlock.of("($L).length", items)))
        .endControlFlow();
  }

  @Override
  public CodeBlock write(CodeBlock writer, CodeBlock held) {
    return writeInHelper(writer, held, this::writeBody);
  }

  private CodeBlock writeBody() {
    return (isRest
            ? CodeBlock.builder()
            : writeNull()
                .add(container == Container.ARRAY ? "" : "out.expectUnchanged(value);\n")
                .add(container == Container.SET ? "out.expectDistinct(value);\n" : "")
                .addStatement("out.beginArray()"))
        .beginControlFlow("for ($T item : value)", itemType)
        .add(item.write(OUT, ITEM))
        .endControlFlow()
        .add(isRest ? "" : "out.endArray();\n")
        .build();
  }

  public SchemaNode itemSchema(SchemaCode references) {
    return item.schema(references);
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    SchemaNode schema = SchemaNode.ofType("array").with("items", itemSchema(references));
    if (container == Container.SET) {
      schema.with("uniqueItems", true);
    }
    if (!oneOrMany || !slot.range().contains(BigDecimal.ONE)) {
      return schema;
    }

    SchemaNode lone = itemSchema(references);
    if (item.slot.allowsNull()
        || !(item.slot.shape() instanceof ScalarShape || item.slot.shape() instanceof EnumShape)) {
      lone.with(
          "not",
          SchemaNode.of("anyOf", List.of(SchemaNode.ofType("array"), SchemaNode.ofType("null"))));
    }
    return SchemaNode.of("anyOf", List.of(schema, lone));
  }
}
