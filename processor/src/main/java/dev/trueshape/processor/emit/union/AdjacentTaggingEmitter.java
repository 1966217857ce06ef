package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.record.BodyEmitter;
import dev.trueshape.processor.emit.record.ComponentEmitter;
import dev.trueshape.processor.emit.record.ObjectEmitter;
import dev.trueshape.processor.emit.record.RecordContext;
import dev.trueshape.processor.emit.schema.ObjectSchema;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Keys;
import java.util.List;
import java.util.stream.Collectors;

/** A variant whose data stands under a content key, beside its tag: {@code {"t": .., "c": ..}}. */
final class AdjacentTaggingEmitter implements TaggingEmitter {
  /** With no data to put under the content key, a variant is an object that has only its tag. */
  @Override
  public BodyEmitter variant(RecordContext record) {
    return record.type().hasContent()
        ? new Envelope(record, record.body())
        : new ObjectEmitter(record);
  }

  /** The object around the content. */
  private static final class Envelope implements BodyEmitter {
    private final RecordContext record;
    private final BodyEmitter content;
    private final String contentKey;

    /** The components that receive a tag. They come first among the keys, and the content next. */
    private final List<ComponentEmitter> receivers;

    private final CodeBlock keys;

    Envelope(RecordContext record, BodyEmitter content) {
      this.record = record;
      this.content = content;
      this.contentKey = record.type().contentKey().orElseThrow();
      this.receivers =
          record.components().stream()
              .filter(component -> record.layerOf(component).isPresent())
              .toList();
      CallChain table = record.tags().keys();
      receivers.forEach(component -> table.add("optional($L)", StringLiteral.of(component.key())));
      table.add("required($L).text()", StringLiteral.of(contentKey));
      if (record.type().rejectsUnknown()) {
        table.add("rejectUnknown()");
      }
      ClassMembers owner = record.owner();
      this.keys =
          owner.constant(
              "ENVELOPE",
              ClassName.get(Keys.class),
              table.toCode(owner::staticHelper, CodeBlock.of("build()")));
    }

    /**
     * Writes:
     *
     * <pre>{@code
     * if (!in.beginRecord(ENVELOPE)) { return null; }
     * Word result = null;
     * while (in.nextKey() != Cursor.END) { result = readContent(in); }
     * boolean changed = result != null && in.wasChanged(result) && in.isComplete();
     * in.end();
     * if (changed) { recheck(in, mark, result); }
     * return result;
     * }</pre>
     */
    @Override
    public CodeBlock read() {
      CodeBlock.Builder code =
          CodeBlock.builder().addStatement("int mark = in.mark()").add(readTags());
      code.beginControlFlow("if (!in.beginRecord($L))", keys)
          .addStatement("return null")
          .endControlFlow()
          .addStatement("$T result = null", record.type().header().type());
      String arguments =
          receivers.stream()
              .map(component -> ", " + component.local())
              .collect(Collectors.joining());
      CodeBlock readContent =
          CodeBlock.of(
              "result = $L(in$L)",
              record.owner().helper("readContent", this::defineContent),
              arguments);
      if (receivers.isEmpty()) {
        code.beginControlFlow("while (in.nextKey() != $T.END)", Cursor.class)
            .addStatement(readContent);
      } else {
        code.addStatement("int key")
            .beginControlFlow("while ((key = in.nextKey()) != $T.END)", Cursor.class)
            .beginControlFlow("if (key == $L)", receivers.size())
            .addStatement(readContent)
            .nextControlFlow("else")
            .addStatement("in.readAny()")
            .endControlFlow();
      }
      String changed = record.owner().local("changed");
      return code.endControlFlow()
          // Nothing is said of content whose key is given twice.
          .addStatement(
              "boolean $L = result != null && in.wasChanged(result) && in.isComplete()", changed)
          .addStatement("in.end()")
          .add(Blocks.when(changed, CodeBlock.of("recheck(in, mark, result);\n")))
          .addStatement("return result")
          .build();
    }

    /** The content may come before the tag, so a tag that the record needs is read ahead. */
    private CodeBlock readTags() {
      if (receivers.isEmpty()) {
        return CodeBlock.of("");
      }
      CodeBlock.Builder code = CodeBlock.builder();
      for (ComponentEmitter component : receivers) {
        code.addStatement("$T $L = $L", component.type(), component.local(), component.absent())
            .beginControlFlow(
                "if (in.enterTag($L))",
                record.tags().tableOf(record.layerOf(component).orElseThrow()))
            .addStatement("$L = $L", component.local(), component.emitter().read())
            .addStatement("in.leaveTag()")
            .endControlFlow();
      }
      return code.beginControlFlow("if (!in.isCleanSince(mark))")
          .addStatement("in.readAny()")
          .addStatement("return null")
          .endControlFlow()
          .build();
    }

    private void defineContent(MethodSpec.Builder method) {
      method.returns(record.type().header().type()).addParameter(Cursor.class, "in");
      receivers.forEach(component -> method.addParameter(component.type(), component.local()));
      method.addCode(content.read());
    }

    @Override
    public CodeBlock check() {
      CodeBlock.Builder code = CodeBlock.builder().addStatement("in.enterRecord($L)", keys);
      for (ComponentEmitter component : receivers) {
        code.add(
            record
                .tags()
                .check(
                    record.layerOf(component).orElseThrow(),
                    component,
                    receivers.indexOf(component)));
      }
      return code.addStatement("in.at($L)", receivers.size())
          .add(content.check())
          .addStatement("in.end()")
          .build();
    }

    @Override
    public CodeBlock write() {
      return CodeBlock.builder()
          .addStatement("out.beginObject()")
          .add(record.tags().write(record::receiverOf))
          .addStatement("out.name($L)", StringLiteral.of(contentKey))
          .add(content.write())
          .addStatement("out.endObject()")
          .build();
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
