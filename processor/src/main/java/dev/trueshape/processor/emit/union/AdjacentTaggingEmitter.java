package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.record.ObjectEmitter;
import dev.trueshape.processor.emit.record.ObjectKeys;
import dev.trueshape.processor.emit.record.RecordContext;
import dev.trueshape.processor.emit.schema.ObjectSchema;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.StringLiteral;
import java.util.List;

/** A variant whose data stands under a content key, beside its tag: {@code {"t": .., "c": ..}}. */
final class AdjacentTaggingEmitter implements TaggingEmitter {

  /** With no data to put under the content key, a variant is an object that has only its tag. */
  @Override
  public BodyEmitter variant(RecordContext record) {
    return record.type().hasContent()
        ? new TagAndContent(record, record.body())
        : new ObjectEmitter(record);
  }

  private static final class TagAndContent implements BodyEmitter {
    private final RecordContext record;
    private final BodyEmitter content;
    private final String contentKey;
    private final EnvelopeEmitter envelope;

    TagAndContent(RecordContext record, BodyEmitter content) {
      this.record = record;
      this.content = content;
      this.contentKey = record.type().contentKey().orElseThrow();
      CallChain table = record.tags().keys();
      record
          .receivers()
          .forEach(component -> table.add("optional($L)", StringLiteral.of(component.key())));
      table.add("required($L).text()", StringLiteral.of(contentKey));
      if (record.type().rejectsUnknown()) {
        table.add("rejectUnknown()");
      }
      this.envelope =
          new EnvelopeEmitter(record, ObjectKeys.constant(record.owner(), "ENVELOPE", table));
    }

    @Override
    public CodeBlock read() {
      return envelope.read(content.read());
    }

    @Override
    public CodeBlock check() {
      return envelope.check(content.check());
    }

    @Override
    public CodeBlock write() {
      return envelope.write(content.write());
    }

    @Override
    public List<CodeBlock> keyTable() {
      return content.keyTable();
    }

    @Override
    public SchemaNode schema(SchemaCode references) {
      ObjectSchema object = record.schemaWithTags(references);
      object.add(new DataNames(contentKey, List.of()), content.schema(references), true);
      return object.toNode(record.type().rejectsUnknown());
    }
  }
}
