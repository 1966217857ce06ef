package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.shape.DefaultEmitter;
import dev.trueshape.processor.emit.shape.MapEmitter;
import dev.trueshape.processor.emit.shape.SequenceEmitter;
import dev.trueshape.processor.emit.shape.ValueEmitter;
import dev.trueshape.processor.emit.shape.WholeValueEmitter;
import dev.trueshape.processor.model.declaration.Absence;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.shape.DefaultData;
import dev.trueshape.processor.model.shape.EnumShape;
import dev.trueshape.processor.model.shape.MapShape;
import dev.trueshape.processor.model.shape.OptionalShape;
import dev.trueshape.processor.model.shape.SequenceShape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.WhiteSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A component, with all that the code of its record needs of it.
 *
 * @param local the variable that holds its value while the record is read
 */
public record ComponentEmitter(int index, Component model, String local, ValueEmitter emitter) {

  public static List<ComponentEmitter> of(ClassMembers owner, RecordType type) {
    List<ComponentEmitter> components = new ArrayList<>();
    for (Component model : type.components()) {
      components.add(
          new ComponentEmitter(
              components.size(),
              model,
              model.isDerived() ? "" : owner.local(model.name()),
              emitter(owner, model)));
    }
    return components;
  }

  private static ValueEmitter emitter(ClassMembers owner, Component model) {
    Slot slot = model.widenedSlot();
    String stem = ClassMembers.capitalized(model.name());
    if (!model.rest()) {
      return ValueEmitter.of(owner, slot, stem);
    }
    return slot.shape() instanceof MapShape map
        ? new MapEmitter(owner, slot, stem, map, true)
        : new SequenceEmitter(owner, slot, stem, (SequenceShape) slot.shape(), true);
  }

  public TypeName type() {
    return model.slot().type();
  }

  public String key() {
    return model.names().main();
  }

  /** Returns an expression for this component of a record. */
  public CodeBlock of(String record) {
    return model.isDerived() ? writtenOf(record) : CodeBlock.of("$L.$L()", record, model.name());
  }

  /** Returns an expression for what is written for it. */
  public CodeBlock writtenOf(String record) {
    return CodeBlock.of("$L.$L()", record, model.binding().getter());
  }

  /** Returns whether some constraint must see the value that this has when its key is absent. */
  boolean isTestedWhenAbsent() {
    return emitter instanceof WholeValueEmitter && model.access().read() && !model.isRequired();
  }

  /** Returns an expression for the value that this has when the data has none. */
  public CodeBlock absent() {
    if (model.defaultText().isPresent()) {
      return DefaultEmitter.of(emitter.usual(), model.defaultText().get());
    }
    return model.slot().shape() instanceof OptionalShape maybe
        ? maybe.wrapper().absent()
        : CodeBlock.of(Literal.zero(type()));
  }

  /** Returns statements that check this component of the record {@code given}, at an index. */
  CodeBlock check(int position) {
    CodeBlock cursor =
        model.rest() ? CodeBlock.of("in.atRest()") : CodeBlock.of("in.at($L)", position);
    CodeBlock check = emitter.check(cursor, of("given"));
    if (model.isDerived()) {
      return Blocks.when("in.isWriting()", check);
    } else if (emitter instanceof WholeValueEmitter
        && !model.access().read()
        && !type().isPrimitive()) {
      check = Blocks.when(CodeBlock.of("$L != null", of("given")), check);
    }
    if (model.hasOtherGetter()) {
      check =
          check.toBuilder()
              .add(
                  Blocks.when(
                      "in.isWriting() && in.isValid(" + position + ")",
                      emitter.unconstrained().check(cursor, writtenOf("given"))))
              .build();
    }
    return model.access().written() ? check : Blocks.when("in.asksFor(" + position + ")", check);
  }

  SchemaNode schema(SchemaCode references) {
    SchemaNode schema = withAbsence(emitter.schema(references)).describedAs(model.doc());
    model
        .defaultText()
        .filter(
            text ->
                !(DefaultData.unwrap(model.slot()).shape() instanceof EnumShape type)
                    || type.methods().namer().isEmpty())
        .map(
            text ->
                Optional.ofNullable(
                    DefaultData.respell(
                        model.slot(), DefaultData.parse(model.slot(), text).orElseThrow())))
        .ifPresent(data -> schema.with("default", data));
    return schema.under(model.access());
  }

  /** Returns what leaves the key absent, and would be read as something else if it did not. */
  Absence tellingAbsence() {
    boolean nullDiffers =
        !model.isRequired() && (model.defaultText().isPresent() || !model.slot().allowsNull());
    return new Absence(model.absence().whenNull() && nullDiffers, model.absence().whenBlank());
  }

  private SchemaNode withAbsence(SchemaNode value) {
    Absence absence = model.absence();
    if (model.isRequired()) {
      return absence.whenBlank() ? value.with("pattern", WhiteSpace.NOT_BLANK) : value;
    }
    SchemaNode schema = absence.whenNull() && !model.slot().allowsNull() ? value.orNull() : value;
    return absence.whenBlank()
        ? SchemaNode.of("anyOf", List.of(schema, SchemaNode.ofAbsent(new Absence(false, true))))
        : schema;
  }
}
