package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.record.ComponentEmitter;
import dev.trueshape.processor.emit.record.RecordContext;
import dev.trueshape.processor.emit.record.TagEmitter;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.union.TaggingEmitter;
import dev.trueshape.processor.model.declaration.DataOutlines;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.declaration.TypeHeader;
import java.util.List;

/** A record: its tags, and then the body that its form calls for. */
final class RecordEmitter implements BodyEmitter {
  private final TypeHeader header;
  private final TagEmitter tags;
  private final BodyEmitter body;

  RecordEmitter(ClassMembers owner, RecordType type, DataOutlines outlines) {
    this.header = type.header();
    this.tags = new TagEmitter(owner, type.layers());
    RecordContext record =
        new RecordContext(owner, type, ComponentEmitter.of(owner, type), tags, outlines);
    this.body =
        type.tagging()
            .map(tagging -> TaggingEmitter.of(tagging).variant(record))
            .orElseGet(record::body);
  }

  @Override
  public CodeBlock read() {
    return tags.require().toBuilder().add(body.read()).build();
  }

  @Override
  public CodeBlock check() {
    return CodeBlock.builder()
        .beginControlFlow("if (!in.expectRecord(value, $T.class))", header.name())
        .addStatement("return")
        .endControlFlow()
        .addStatement("$T given = ($T) value", header.type(), header.type())
        .add(body.check())
        .build();
  }

  @Override
  public CodeBlock write() {
    return body.write();
  }

  @Override
  public List<CodeBlock> keyTable() {
    return body.keyTable();
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    return body.schema(references);
  }
}
