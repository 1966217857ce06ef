package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.Header;
import dev.trueshape.processor.model.RecordType;

/** A record: its tags, and then the body that its form calls for. */
final class RecordEmitter implements Body {
  private final Header header;
  private final TagEmitter tags;
  private final Body body;

  RecordEmitter(ClassScope scope, RecordType type) {
    this.header = type.header();
    this.tags = new TagEmitter(scope, type.layers());
    RecordParts record = new RecordParts(scope, type, Part.of(scope, type), tags);
    // With no data to put under a content key, a variant is an object that has only its tag.
    RecordType.Form form =
        type.layers().isEmpty() || type.hasContent() ? type.form() : RecordType.Form.OBJECT;
    Body data =
        switch (form) {
          case OBJECT -> new ObjectBody(record);
          case TUPLE -> new TupleBody(record);
          case BRAND -> new BrandBody(record);
        };
    this.body = type.hasContent() ? new Envelope(record, data) : data;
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
  public SchemaNode schema(SchemaCode references) {
    return body.schema(references);
  }
}
