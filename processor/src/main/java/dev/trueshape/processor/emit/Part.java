package dev.trueshape.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.model.Component;
import dev.trueshape.processor.model.DefaultData;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A component, with all that the code of its record needs of it.
 *
 * @param local the variable that holds its value while the record is read
 */
record Part(int index, Component component, String local, ValueEmitter emitter) {

  static List<Part> of(ClassScope scope, RecordType type) {
    List<Part> parts = new ArrayList<>();
    for (Component component : type.components()) {
      parts.add(
          new Part(
              parts.size(), component, scope.local(component.name()), emitter(scope, component)));
    }
    return parts;
  }

  private static ValueEmitter emitter(ClassScope scope, Component component) {
    Slot slot = component.widenedSlot();
    String stem = ClassScope.capitalized(component.name());
    if (!component.rest()) {
      return ValueEmitter.of(scope, slot, stem);
    }
    return slot.shape() instanceof Shape.Dictionary map
        ? new MapEmitter(scope, slot, stem, map, true)
        : new SequenceEmitter(scope, slot, stem, (Shape.Sequence) slot.shape(), true);
  }

  TypeName type() {
    return component.slot().type();
  }

  String key() {
    return component.names().main();
  }

  /** Returns an expression for this component of a record. */
  CodeBlock of(String record) {
    return CodeBlock.of("$L.$L()", record, component.name());
  }

  /** Returns an expression for the value that this has when the data has none. */
  CodeBlock absent() {
    if (component.defaultText().isPresent()) {
      return DefaultEmitter.of(emitter, component.defaultText().get());
    }
    return component.slot().shape() instanceof Shape.Maybe maybe
        ? maybe.wrapper().absent()
        : CodeBlock.of(Literal.zero(type()));
  }

  /** Returns statements that check this component of the record {@code given}, at an index. */
  CodeBlock check(int position) {
    CodeBlock cursor =
        component.rest() ? CodeBlock.of("in.atRest()") : CodeBlock.of("in.at($L)", position);
    CodeBlock check = emitter.check(cursor, of("given"));
    return component.access().written()
        ? check
        : Blocks.when("in.asksFor(" + position + ")", check);
  }

  SchemaNode schema(SchemaCode references) {
    SchemaNode schema = emitter.schema(references).describedAs(component.doc());
    component
        .defaultText()
        .map(text -> Optional.ofNullable(DefaultData.parse(component.slot(), text).orElseThrow()))
        .ifPresent(data -> schema.with("default", data));
    return schema.under(component.access());
  }
}
