package dev.trueshape.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.trueshape.processor.model.Names;
import dev.trueshape.processor.model.Quoted;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Keys;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The object around a variant whose data stands under a content key: {@code {"t": .., "c": ..}}.
 */
final class Envelope implements Body {
  private final RecordParts record;
  private final Body content;
  private final String contentKey;

  /** The components that receive a tag. They come first among the keys, and the content next. */
  private final List<Part> receivers;

  private final CodeBlock keys;

  Envelope(RecordParts record, Body content) {
    this.record = record;
    this.content = content;
    this.contentKey = record.type().contentKey().orElseThrow();
    this.receivers =
        record.parts().stream().filter(part -> record.layerOf(part).isPresent()).toList();
    Chain table = record.tags().keys();
    receivers.forEach(part -> table.add("optional($L)", Quoted.of(part.key())));
    table.add("required($L).text()", Quoted.of(contentKey));
    if (record.type().rejectsUnknown()) {
      table.add("rejectUnknown()");
    }
    ClassScope scope = record.scope();
    this.keys =
        scope.constant(
            "ENVELOPE",
            ClassName.get(Keys.class),
            table.toCode(scope::staticHelper, CodeBlock.of("build()")));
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
        receivers.stream().map(part -> ", " + part.local()).collect(Collectors.joining());
    CodeBlock readContent =
        CodeBlock.of(
            "result = $L(in$L)",
            record.scope().helper("readContent", this::defineContent),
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
    String changed = record.scope().local("changed");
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
    for (Part part : receivers) {
      code.addStatement("$T $L = $L", part.type(), part.local(), part.absent())
          .beginControlFlow(
              "if (in.enterTag($L))", record.tags().tableOf(record.layerOf(part).orElseThrow()))
          .addStatement("$L = $L", part.local(), part.emitter().read())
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
    receivers.forEach(part -> method.addParameter(part.type(), part.local()));
    method.addCode(content.read());
  }

  @Override
  public CodeBlock check() {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("in.enterRecord($L)", keys);
    for (Part part : receivers) {
      code.add(
          record.tags().check(record.layerOf(part).orElseThrow(), part, receivers.indexOf(part)));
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
        .addStatement("out.name($L)", Quoted.of(contentKey))
        .add(content.write())
        .addStatement("out.endObject()")
        .build();
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    ObjectSchema object = record.schemaWithTags(references);
    object.add(new Names(contentKey, List.of()), content.schema(references), true);
    return object.toNode(record.type().rejectsUnknown());
  }
}
