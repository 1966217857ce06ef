package dev.trueshape.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.model.Access;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.Quoted;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.spi.Fault;
import dev.trueshape.spi.Keys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The keys of a record that travels as an object, and the table that tells a cursor of them. */
final class ObjectKeys {
  private final RecordParts record;
  private final RecordType type;
  private final boolean hasRest;

  /** Whether the tags stand in this object, and not in one around it. */
  private final boolean hasTags;

  ObjectKeys(RecordParts record) {
    this.record = record;
    this.type = record.type();
    this.hasRest = type.components().stream().anyMatch(Component::rest);
    this.hasTags = !type.hasContent();
  }

  /** Writes {@code Keys.builder().required("name").optional("age").build()}, as a constant. */
  CodeBlock constant() {
    ClassScope scope = record.scope();
    Chain table = (hasTags ? record.tags() : new TagEmitter(scope, List.of())).keys();
    for (Part part : record.parts()) {
      table.add("$L$L", entryOf(part), hiding(part.component()));
    }
    toleratedKey().ifPresent(key -> table.add("optional($L)", Quoted.of(key)));
    if (hasRest || isClosed()) {
      ignoredKeys(Access::read).forEach(key -> table.add("ignore($L)", Quoted.of(key)));
    }
    if (isClosed()) {
      table.add("rejectUnknown()");
    }
    return scope.constant(
        "KEYS",
        ClassName.get(Keys.class),
        table.toCode(scope::staticHelper, CodeBlock.of("build()")));
  }

  private static String hiding(Component component) {
    Access access = component.access();
    return component.hasForm()
        ? (access.read() ? "" : ".unread()") + (access.written() ? "" : ".unwritten()")
        : ".formless()";
  }

  private CodeBlock entryOf(Part part) {
    Component component = part.component();
    if (component.rest()) {
      return CodeBlock.of("rest()");
    } else if (!hasTags && record.layerOf(part).isPresent()) {
      return CodeBlock.of("unkeyed()");
    }
    Slot slot = component.slot();
    CodeBlock.Builder calls = CodeBlock.builder();
    if (component.isRequired() && slot.requiredMessage().isPresent()) {
      calls.add("required($L, $L)", Quoted.of(part.key()), Faults.required(record.scope(), slot));
    } else if (component.isRequired() && slot.allowsNull()) {
      calls.add("required($L, $T.absent())", Quoted.of(part.key()), Fault.class);
    } else {
      calls.add("$L($L)", component.isRequired() ? "required" : "optional", Quoted.of(part.key()));
    }
    component.names().aliases().forEach(alias -> calls.add(".alias($L)", Quoted.of(alias)));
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
