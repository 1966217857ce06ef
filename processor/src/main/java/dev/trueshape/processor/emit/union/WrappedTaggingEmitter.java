package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.record.ObjectKeys;
import dev.trueshape.processor.emit.record.RecordContext;
import dev.trueshape.processor.emit.schema.ObjectSchema;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.declaration.TagLayer;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.Cursor;
import java.util.List;

/** A variant whose data stands under its tag, which is the one key: {@code {"term": ..}}. */
final class WrappedTaggingEmitter implements TaggingEmitter {
  @Override
  public BodyEmitter variant(RecordContext record) {
    return new Wrapper(record);
  }

  /** The object around the data. To the cursor it is a record with one component. */
  private static final class Wrapper implements BodyEmitter {
    private final RecordContext record;
    private final TagLayer layer;
    private final DataNames tags;
    private final BodyEmitter body;
    private final CodeBlock keys;

    Wrapper(RecordContext record) {
      this.record = record;
      this.layer = record.type().layers().get(0);
      this.tags = layer.asKey();
      this.body = record.body();
      CallChain table =
          ObjectKeys.newTable().add("required($L).text()", StringLiteral.of(tags.main()));
      tags.aliases().forEach(alias -> table.add("alias($L)", StringLiteral.of(alias)));
      this.keys = ObjectKeys.constant(record.owner(), "WRAPPER", table.add("wrapper()"));
    }

    /** A fallback without components stands for variants that may have any data. */
    private boolean takesAnyData() {
      return layer.choice().fallback() && layer.choice().bare();
    }

    /** Writes {@code if (in.skipBareTag()) return build(in);}, and then reads an envelope. */
    @Override
    public CodeBlock read() {
      ClassMembers owner = record.owner();
      CodeBlock.Builder code = CodeBlock.builder();
      CodeBlock content;
      if (layer.choice().bare()) {
        String build =
            owner.helper(
                "build",
                method ->
                    method
                        .returns(owner.header.type())
                        .addParameter(Cursor.class, "in")
                        .addCode(record.buildWithoutData()));
        code.add(Blocks.when("in.skipBareTag()", CodeBlock.of("return $L(in);\n", build)));
        content =
            takesAnyData() ? CodeBlock.of("in.readAny();\nreturn $L(in);\n", build) : body.read();
      } else {
        content = body.read();
      }
      CodeBlock table =
          layer.choice().fallback()
              ? ObjectKeys.constant(
                  owner, "ANY_WRAPPER", ObjectKeys.newTable().add("rest().wrapper()"))
              : keys;
      return code.add(new EnvelopeEmitter(record, table).read(content)).build();
    }

    @Override
    public CodeBlock check() {
      return new EnvelopeEmitter(record, keys).check(body.check());
    }

    @Override
    public CodeBlock write() {
      return new EnvelopeEmitter(record, keys).write(body.write());
    }

    @Override
    public List<CodeBlock> keyTable() {
      return body.keyTable();
    }

    @Override
    public SchemaNode schema(SchemaCode references) {
      SchemaNode data = takesAnyData() ? new SchemaNode() : body.schema(references);
      SchemaNode object = layer.choice().fallback() ? underAnyTag(data) : underOwnTags(data);
      return layer.choice().bare() ? SchemaNode.of("anyOf", List.of(object, tagSchema())) : object;
    }

    private SchemaNode underOwnTags(SchemaNode data) {
      ObjectSchema object = new ObjectSchema();
      object.add(tags, data, true);
      return object.toNode(true);
    }

    private SchemaNode underAnyTag(SchemaNode data) {
      return SchemaNode.ofType("object")
          .with("minProperties", 1)
          .with("maxProperties", 1)
          .with("propertyNames", tagSchema())
          .with("additionalProperties", data);
    }

    private SchemaNode tagSchema() {
      SchemaNode text = SchemaNode.ofType("string");
      if (!layer.choice().fallback()) {
        return text.with("enum", tags.all());
      }
      return layer.foreignTags().isEmpty()
          ? text
          : text.with("not", SchemaNode.of("enum", layer.foreignTags()));
    }
  }
}
