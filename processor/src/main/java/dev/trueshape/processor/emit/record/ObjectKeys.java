package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Faults;
import dev.trueshape.processor.model.declaration.Absence;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Component;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.StringLiteral;
import dev.trueshape.spi.Fault;
import dev.trueshape.spi.Keys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The keys of a record that travels as an object, and the table that tells a cursor of them. */
public final class ObjectKeys {
  private final RecordContext record;
  private final RecordType type;
  private final boolean hasRest;
  private final PartsEmitter parts;

  /** Whether the tags stand in this object, and not in one around it. */
  private final boolean hasTags;

  ObjectKeys(RecordContext record, PartsEmitter parts) {
    this.parts = parts;
    this.record = record;
    this.type = record.type();
    this.hasRest = type.components().stream().anyMatch(Component::rest);
    this.hasTags = !type.hasContent();
  }

  /** Starts a table. */
  public static CallChain newTable() {
    return new CallChain(
        ClassName.get(Keys.Builder.class), CodeBlock.of("$T.builder()", Keys.class));
  }

  /** Ends a table, and returns it as a constant. */
  public static CodeBlock constant(ClassMembers owner, String name, CallChain table) {
    return owner.constant(
        name,
        ClassName.get(Keys.class),
        table.toCode(owner::staticHelper, CodeBlock.of("build()")));
  }

  /** Writes {@code Keys.builder().required("name").optional("age").build()}, as a constant. */
  CodeBlock constant() {
    CallChain table = hasTags ? record.tags().keys() : newTable();
    for (ComponentEmitter component : record.components()) {
      table.add("$L$L", entryOf(component), hiding(component.model()));
    }
    toleratedKey().ifPresent(key -> table.add("optional($L)", StringLiteral.of(key)));
    if (hasRest
        || isClosed()
        || type.parts().stream().anyMatch(part -> part.flattening().orElseThrow().takesRest())) {
      ignoredKeys(Access::read).forEach(key -> table.add("ignore($L)", StringLiteral.of(key)));
    }
    if (isClosed()) {
      table.add("rejectUnknown()");
    }
    return constant(record.owner(), "KEYS", table);
  }

  private static String hiding(Component model) {
    Access access = model.access();
    return model.hasForm()
        ? (access.read() ? "" : ".unread()") + (access.written() ? "" : ".unwritten()")
        : ".formless()";
  }

  private CodeBlock entryOf(ComponentEmitter component) {
    Component model = component.model();
    if (model.rest()) {
      return CodeBlock.of("rest()");
    } else if (model.flattening().isPresent()) {
      return CodeBlock.of("part($L)", parts.tableOf(component));
    } else if (!hasTags && record.layerOf(component).isPresent()) {
      return CodeBlock.of("unkeyed()");
    }
    Slot slot = model.slot();
    CodeBlock.Builder calls = CodeBlock.builder();
    if (model.isRequired() && slot.requiredMessage().isPresent()) {
      calls.add(
          "required($L, $L)",
          StringLiteral.of(component.key()),
          Faults.required(record.owner(), slot));
    } else if (model.isRequired() && slot.allowsNull()) {
      calls.add("required($L, $T.absent())", StringLiteral.of(component.key()), Fault.class);
    } else {
      calls.add(
          "$L($L)",
          model.isRequired() ? "required" : "optional",
          StringLiteral.of(component.key()));
    }
    model.names().aliases().forEach(alias -> calls.add(".alias($L)", StringLiteral.of(alias)));
    Absence absence = component.tellingAbsence();
    calls
        .add(absence.whenNull() ? ".nullIsAbsent()" : "")
        .add(absence.whenBlank() ? ".blankIsAbsent()" : "");
    return calls.add(slot.shape().mayBeText() ? ".text()" : "").build();
  }

  /** Returns the keys that a rest may hold, and that are not to be written. */
  List<String> unwrittenKeys() {
    return ignoredKeys(Access::written);
  }

  private List<String> ignoredKeys(Predicate<Access> direction) {
    return type.ignoredKeys().entrySet().stream()
        .filter(key -> !direction.test(key.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  boolean isClosed() {
    return type.rejectsUnknown() && !hasRest;
  }

  /** A variant without data needs no content, but its union's content key is not unknown. */
  Optional<String> toleratedKey() {
    return type.contentKey().filter(key -> hasTags && isClosed());
  }
}
