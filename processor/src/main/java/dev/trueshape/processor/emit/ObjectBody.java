package dev.trueshape.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.Access;
import dev.trueshape.processor.model.Names;
import dev.trueshape.processor.model.Quoted;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A record that travels as an object. */
final class ObjectBody implements Body {
  /** A wider record does without short cuts, to keep its method small enough to be compiled. */
  private static final int MAX_CHAINED = 64;

  private final RecordParts record;
  private final RecordType type;
  private final Construction construction;

  /** Whether the tags stand in this object, and not in one around it. */
  private final boolean hasTags;

  /** The components that may be members of this object. */
  private final List<Part> members;

  private final Optional<Part> rest;
  private final ObjectKeys table;
  private final CodeBlock keys;

  ObjectBody(RecordParts record) {
    this.record = record;
    this.type = record.type();
    this.construction = new Construction(record, false);
    this.hasTags = !type.hasContent();
    this.members =
        (hasTags ? record.parts() : record.data())
            .stream().filter(part -> part.component().hasForm()).toList();
    this.rest = members.stream().filter(part -> part.component().rest()).findFirst();
    this.table = new ObjectKeys(record);
    this.keys = table.constant();
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * if (!in.beginRecord(KEYS)) { return null; }
   * String name = null;
   * int key = in.nextKeyIs(NAME_KEY) ? 0 : in.nextKey();
   * for (; key != Cursor.END; key = in.nextKey()) {
   *   switch (key) {
   *     case 0: name = readName(in); if (!in.nextKeyIs(AGE_KEY)) { break; }
   *     case 1: ...
   *   }
   * }
   * }</pre>
   */
  @Override
  public CodeBlock read() {
    CodeBlock.Builder code = construction.startReading().toBuilder();
    code.beginControlFlow("if (!in.beginRecord($L))", keys)
        .addStatement("return null")
        .endControlFlow();
    record.parts().stream()
        .filter(part -> !part.component().hasForm())
        .forEach(part -> code.addStatement("$T $L = $L", part.type(), part.local(), part.absent()));
    String entries = rest.map(part -> record.scope().local(part.local() + "Entries")).orElse("");
    CodeBlock firstKey =
        shortCutTo(0)
            .map(key -> CodeBlock.of("in.nextKeyIs($L) ? 0 : in.nextKey()", key))
            .orElse(CodeBlock.of("in.nextKey()"));
    List<CodeBlock> cases = new ArrayList<>();
    for (Part part : members) {
      CodeBlock read;
      if (part.emitter() instanceof MapEmitter map && part.component().rest()) {
        code.addStatement("$T $L = in.newMap()", map.builderType(), entries);
        read = map.readRestEntry(entries);
      } else {
        code.addStatement("$T $L = $L", part.type(), part.local(), part.absent());
        read = readMember(part);
      }
      cases.add(CodeBlock.of("case $L:\n$>$L$L$<", part.index(), read, onTo(cases.size() + 1)));
    }
    table.toleratedKey().ifPresent(key -> cases.add(CodeBlock.of("default:\n$>in.readAny();\n$<")));
    if (cases.isEmpty()) {
      code.addStatement("in.nextKey()");
    } else {
      code.addStatement("int key = $L", firstKey)
          .beginControlFlow("for (; key != $T.END; key = in.nextKey())", Cursor.class)
          .beginControlFlow("switch (key)")
          .add(CodeBlock.join(cases, ""))
          .endControlFlow()
          .endControlFlow();
    }
    rest.ifPresent(
        part ->
            code.addStatement("$T $L = $L.build()", part.type(), part.local(), entries)
                .add(
                    ((MapEmitter) part.emitter()).constrainRest(CodeBlock.of("$L", part.local()))));
    return code.add(construction.finishReading()).build();
  }

  /** Returns the end of a case, which falls through to the next member if the data does too. */
  private CodeBlock onTo(int next) {
    Optional<CodeBlock> key = shortCutTo(next);
    if (key.isEmpty()) {
      return CodeBlock.of("break;\n");
    }
    record.scope().suppress("fallthrough");
    return CodeBlock.builder()
        .beginControlFlow("if (!in.nextKeyIs($L))", key.get())
        .addStatement("break")
        .endControlFlow()
        .add("// fall through\n")
        .build();
  }

  /** Returns the constant for a member's key, if a short cut may lead to that member. */
  private Optional<CodeBlock> shortCutTo(int member) {
    if (member == members.size() || members.size() > MAX_CHAINED) {
      return Optional.empty();
    }
    Part part = members.get(member);
    // A short cut expects any component but the first after a comma, never after the brace.
    if (part.component().rest()
        || !part.component().access().read()
        || (member == 0 && part.index() != 0)) {
      return Optional.empty();
    }
    CodeBlock key = CodeBlock.of("$L.key($L)", keys, part.index());
    return Optional.of(
        record
            .scope()
            .constant(part.component().name() + "Key", ClassName.get(Keys.Key.class), key));
  }

  private CodeBlock readMember(Part part) {
    CodeBlock assignment = CodeBlock.of("$L = $L;\n", part.local(), part.emitter().read());
    boolean nullIsAbsent =
        record.layerOf(part).filter(layer -> layer.choice().implied()).isPresent();
    return nullIsAbsent ? CodeBlock.of("if (!in.skipNull()) {\n$>$L$<}\n", assignment) : assignment;
  }

  @Override
  public CodeBlock check() {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("in.enterRecord($L)", keys);
    for (Part part : hasTags ? record.parts() : record.data()) {
      code.add(
          record
              .layerOf(part)
              .map(layer -> record.tags().check(layer, part, part.index()))
              .orElseGet(() -> part.check(part.index())));
    }
    return code.add(construction.finishChecking()).build();
  }

  @Override
  public CodeBlock write() {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("out.beginObject()");
    if (hasTags) {
      code.add(record.tags().write(record::receiverOf));
    }
    for (Part part : record.data()) {
      if (part.component().hasForm()) {
        code.add(
            Blocks.when(
                part.component().access().written() ? "" : "out.showsHidden()", writeMember(part)));
      }
    }
    return code.addStatement("out.endObject()").build();
  }

  private CodeBlock writeMember(Part part) {
    CodeBlock value = part.of("value");
    if (part.emitter() instanceof MapEmitter map && part.component().rest()) {
      return map.writeRest(value, table.unwrittenKeys());
    }
    CodeBlock write =
        part.emitter().write(CodeBlock.of("out.name($L)", Quoted.of(part.key())), value);
    return part.emitter().slot.shape() instanceof Shape.Maybe maybe && maybe.omissible()
        ? Blocks.when(MaybeEmitter.isGiven(maybe, value), write)
        : write;
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    ObjectSchema object = hasTags ? record.schemaWithTags(references) : new ObjectSchema();
    record.data().stream()
        .filter(
            part -> !part.component().rest() && !part.component().access().equals(Access.HIDDEN))
        .forEach(
            part ->
                object.add(
                    part.component().names(),
                    part.schema(references),
                    part.component().isRequired()));
    table
        .toleratedKey()
        .ifPresent(key -> object.add(new Names(key, List.of()), new SchemaNode(), false));
    SchemaNode schema = object.toNode(table.isClosed());
    Optional<Part> shown = rest.filter(part -> !part.component().access().equals(Access.HIDDEN));
    if (shown.isPresent() && shown.get().emitter() instanceof MapEmitter map) {
      schema.with(
          "additionalProperties",
          map.valueSchema(references).under(shown.get().component().access()));
      SchemaNode declared = SchemaNode.of("enum", object.declaredKeys());
      map.keySchema(references)
          .ifPresent(
              others ->
                  schema.with("propertyNames", SchemaNode.of("anyOf", List.of(declared, others))));
    }
    return schema;
  }
}
