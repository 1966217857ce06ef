package dev.trueshape.processor.emit.union;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.record.ComponentEmitter;
import dev.trueshape.processor.emit.record.RecordContext;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.Cursor;
import java.util.List;
import java.util.stream.Collectors;

/** The object around a variant's data, which has that data under one key. */
final class EnvelopeEmitter {
  private final RecordContext record;

  /** The components that receive a tag. They come first among the keys, and the content next. */
  private final List<ComponentEmitter> receivers;

  private final CodeBlock keys;

  EnvelopeEmitter(RecordContext record, CodeBlock keys) {
    this.record = record;
    this.receivers = record.receivers();
    this.keys = keys;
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
  CodeBlock read(CodeBlock content) {
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("int mark = in.mark()").add(readTags());
    code.beginControlFlow("if (!in.beginRecord($L))", keys)
        .addStatement("return null")
        .endControlFlow()
        .addStatement("$T result = null", record.type().header().type());
    String arguments =
        receivers.stream().map(component -> ", " + component.local()).collect(Collectors.joining());
    CodeBlock readContent =
        CodeBlock.of(
            "result = $L(in$L)",
            record.owner().helper("readContent", method -> defineContent(method, content)),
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

  private void defineContent(MethodSpec.Builder method, CodeBlock content) {
    method.returns(record.type().header().type()).addParameter(Cursor.class, "in");
    receivers.forEach(component -> method.addParameter(component.type(), component.local()));
    method.addCode(content);
  }

  CodeBlock check(CodeBlock content) {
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
        .add(content)
        .addStatement("in.end()")
        .build();
  }

  CodeBlock write(CodeBlock content) {
    return CodeBlock.builder()
        .addStatement("out.beginObject()")
        .add(record.tags().write(record::receiverOf))
        .addStatement("out.name($L)", StringLiteral.of(record.type().contentKey().orElseThrow()))
        .add(content)
        .addStatement("out.endObject()")
        .build();
  }
}
