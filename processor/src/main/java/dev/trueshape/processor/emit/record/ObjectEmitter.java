package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.ObjectSchema;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.shape.MapEmitter;
import dev.trueshape.processor.emit.shape.WholeValueEmitter;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.Cursor;
import dev.trueshape.spi.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A record that travels as an object. */
public final class ObjectEmitter implements BodyEmitter {
  /** A wider record does without short cuts, to keep its method small enough to be compiled. */
  private static final int MAX_CHAINED = 64;

  private final RecordContext record;
  private final RecordType type;
  private final ConstructionEmitter construction;

  /** Whether the tags stand in this object, and not in one around it. */
  private final boolean hasTags;

  /** The components that may be members of this object. */
  private final List<ComponentEmitter> members;

  private final Optional<ComponentEmitter> rest;
  private final PartsEmitter parts;
  private final ObjectKeys table;
  private final CodeBlock keys;

  public ObjectEmitter(RecordContext record) {
    this.record = record;
    this.type = record.type();
    this.construction = new ConstructionEmitter(record, false);
    this.hasTags = !type.hasContent();
    this.members =
        (hasTags ? record.components() : record.data())
            .stream()
                .filter(
                    component ->
                        component.model().hasForm()
                            && !component.model().isDerived()
                            && component.model().flattening().isEmpty())
                .toList();
    this.rest = members.stream().filter(component -> component.model().rest()).findFirst();
    this.parts = new PartsEmitter(record);
    this.table = new ObjectKeys(record, parts);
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
    code.beginControlFlow("if (!in.$L($L))", parts.isEmpty() ? "beginRecord" : "beginHolder", keys)
        .addStatement("return null")
        .endControlFlow()
        .add(parts.read());
    record.components().stream()
        .filter(component -> !component.model().hasForm())
        .forEach(
            component ->
                code.addStatement(
                    "$T $L = $L", component.type(), component.local(), component.absent()));
    String entries =
        rest.map(component -> record.owner().local(component.local() + "Entries")).orElse("");
    CodeBlock firstKey =
        shortCutTo(0)
            .map(key -> CodeBlock.of("in.nextKeyIs($L) ? 0 : in.nextKey()", key))
            .orElse(CodeBlock.of("in.nextKey()"));
    List<CodeBlock> cases = new ArrayList<>();
    CodeBlock.Builder afterKeys = CodeBlock.builder();
    for (ComponentEmitter component : members) {
      CodeBlock read;
      if (component.emitter() instanceof MapEmitter map && component.model().rest()) {
        code.addStatement("$T $L = in.newMap()", map.builderType(), entries);
        read = map.readRestEntry(entries);
      } else {
        code.addStatement("$T $L = $L", component.type(), component.local(), component.absent());
        read = readMember(component);
        if (component.isTestedWhenAbsent()) {
          String given = record.owner().local("has" + ClassMembers.capitalized(component.local()));
          code.addStatement("boolean $L = false", given);
          read = read.toBuilder().addStatement("$L = true", given).build();
          afterKeys.add(testWhenAbsent(component, given));
        }
      }
      cases.add(
          CodeBlock.of("case $L:\n$>$L$L$<", component.index(), read, onTo(cases.size() + 1)));
    }
    if (table.toleratedKey().isPresent()
        || type.components().stream().anyMatch(Component::isDerived)) {
      cases.add(CodeBlock.of("default:\n$>in.readAny();\n$<"));
    }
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
        component ->
            code.addStatement(
                    "$T $L = $L",
                    component.type(),
                    component.local(),
                    ((MapEmitter) component.emitter()).built(entries))
                .add(
                    ((MapEmitter) component.emitter())
                        .constrainRest(CodeBlock.of("$L", component.local()))));
    return code.add(afterKeys.build()).add(construction.finishReading()).build();
  }

  private static CodeBlock testWhenAbsent(ComponentEmitter component, String given) {
    CodeBlock test =
        ((WholeValueEmitter) component.emitter())
            .test(
                CodeBlock.of("in.atKeyOf($L)", component.index()),
                CodeBlock.of("$L", component.local()));
    return Blocks.when("!" + given + " && in.isValid(" + component.index() + ")", test);
  }

  /** Returns the end of a case, which falls through to the next member if the data does too. */
  private CodeBlock onTo(int next) {
    Optional<CodeBlock> key = shortCutTo(next);
    if (key.isEmpty()) {
      return CodeBlock.of("break;\n");
    }
    record.owner().suppress("fallthrough");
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
    ComponentEmitter component = members.get(member);
    // A short cut expects any component but the first after a comma, never after the brace.
    if (component.model().rest()
        || !component.model().access().read()
        || (member == 0 && component.index() != 0)) {
      return Optional.empty();
    }
    return Optional.of(keyOf(component));
  }

  private CodeBlock keyOf(ComponentEmitter component) {
    CodeBlock key = CodeBlock.of("$L.key($L)", keys, component.index());
    return record
        .owner()
        .constant(component.model().name() + "Key", ClassName.get(Keys.Key.class), key);
  }

  /** Returns an expression that writes a component's key, and gives the writer. */
  private CodeBlock writeKey(ComponentEmitter component) {
    return members.size() > MAX_CHAINED
        ? CodeBlock.of("out.name($L)", StringLiteral.of(component.key()))
        : CodeBlock.of("out.member($L)", keyOf(component));
  }

  private CodeBlock readMember(ComponentEmitter component) {
    CodeBlock assignment =
        CodeBlock.of("$L = $L;\n", component.local(), component.emitter().read());
    boolean nullIsAbsent =
        record.layerOf(component).filter(layer -> layer.choice().implied()).isPresent();
    return nullIsAbsent ? CodeBlock.of("if (!in.skipNull()) {\n$>$L$<}\n", assignment) : assignment;
  }

  @Override
  public CodeBlock check() {
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("in.enterRecord($L)", keys).add(parts.check());
    for (ComponentEmitter component : hasTags ? record.components() : record.data()) {
      if (component.model().flattening().isPresent()) {
        continue;
      }
      code.add(
          record
              .layerOf(component)
              .map(
                  layer ->
                      Blocks.when(
                          component.model().isDerived() ? "in.isWriting()" : "",
                          record.tags().check(layer, component, component.index())))
              .orElseGet(() -> component.check(component.index())));
    }
    return code.add(construction.finishChecking()).build();
  }

  @Override
  public CodeBlock write() {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("out.beginObject()");
    if (hasTags) {
      code.add(record.tags().write(record::receiverOf));
    }
    for (int index : type.writingOrder()) {
      ComponentEmitter component = record.components().get(index);
      if (component.model().hasForm() && record.layerOf(component).isEmpty()) {
        code.add(
            Blocks.when(
                component.model().access().written() ? "" : "out.showsHidden()",
                writeMember(component)));
      }
    }
    return code.addStatement("out.endObject()").build();
  }

  private CodeBlock writeMember(ComponentEmitter component) {
    CodeBlock value = component.writtenOf("value");
    if (component.emitter() instanceof MapEmitter map && component.model().rest()) {
      return map.writeRest(value, table.unwrittenKeys());
    }
    CodeBlock writer =
        component.model().hasKey() ? writeKey(component) : CodeBlock.of("out.flatten()");
    CodeBlock write = OmissionEmitter.around(component, component.emitter().write(writer, value));
    // A getter of its own may mask the value.
    return component.model().hasOtherGetter()
        ? write.toBuilder().addStatement("out.leavesOutData()").build()
        : write;
  }

  @Override
  public List<CodeBlock> keyTable() {
    return hasTags
        ? List.of(keys)
        : List.of(keys, CodeBlock.of("$L", StringLiteral.of(type.contentKey().orElseThrow())));
  }

  @Override
  public SchemaNode schema(SchemaCode references) {
    ObjectSchema object = hasTags ? record.schemaWithTags(references) : new ObjectSchema();
    record.data().stream()
        .filter(
            component ->
                component.model().hasKey() && !component.model().access().equals(Access.HIDDEN))
        .forEach(
            component ->
                object.add(
                    component.model().names(),
                    component.schema(references),
                    component.model().isRequired()));
    table
        .toleratedKey()
        .ifPresent(key -> object.add(new DataNames(key, List.of()), new SchemaNode(), false));
    parts.describe(object, references, table.isClosed() || rest.isPresent());
    SchemaNode schema = object.toNode(table.isClosed());
    Optional<ComponentEmitter> shown =
        rest.filter(component -> !component.model().access().equals(Access.HIDDEN));
    if (shown.isPresent() && shown.get().emitter() instanceof MapEmitter map) {
      schema.with(
          "additionalProperties", map.valueSchema(references).under(shown.get().model().access()));
      SchemaNode declared = SchemaNode.of("enum", object.declaredKeys());
      map.keySchema(references)
          .ifPresent(
              others ->
                  schema.with("propertyNames", SchemaNode.of("anyOf", List.of(declared, others))));
    }
    return schema;
  }
}
