package dev.trueshape.processor.emit.record;

import com.palantir.javapoet.CodeBlock;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.code.CallChain;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.ObjectSchema;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.emit.shape.DelegateEmitter;
import dev.trueshape.processor.emit.shape.ValueEmitter;
import dev.trueshape.processor.model.declaration.Absence;
import dev.trueshape.processor.model.declaration.Access;
import dev.trueshape.processor.model.declaration.Flattening;
import dev.trueshape.processor.model.declaration.Tagging;
import dev.trueshape.processor.model.shape.DataNames;
import dev.trueshape.processor.model.shape.DeclaredKeys;
import dev.trueshape.processor.model.shape.KeyTrait;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.StringLiteral;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flattened components of a record, whose own validators read them from its object. */
final class PartsEmitter {
  private final RecordContext record;

  /** The parts in the order they are read. One that takes a rest must know the others' keys. */
  private final List<ComponentEmitter> parts;

  PartsEmitter(RecordContext record) {
    this.record = record;
    this.parts =
        record.components().stream()
            .filter(component -> component.model().flattening().isPresent())
            .sorted(Comparator.comparing(part -> flatteningOf(part).takesRest()))
            .toList();
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  private static Flattening flatteningOf(ComponentEmitter part) {
    return part.model().flattening().orElseThrow();
  }

  private DeclaredKeys keysOf(ComponentEmitter part) {
    return record.outlines().of(flatteningOf(part).part()).orElseThrow().keys();
  }

  /**
   * A variant without data does not declare its union's content key, which is still not unknown.
   */
  private Optional<String> toleratedKey(ComponentEmitter part) {
    return flatteningOf(part)
        .tagging()
        .flatMap(Tagging::content)
        .filter(keysOf(part).optional()::contains);
  }

  /** Returns a constant with all the keys that a part may have. */
  CodeBlock tableOf(ComponentEmitter part) {
    ClassMembers owner = record.owner();
    DeclaredKeys keys = record.outlines().keysOf(part.model()).orElseThrow();
    CallChain table = ObjectKeys.newTable();
    for (String key : keys.all()) {
      String traits =
          Stream.of(KeyTrait.values())
              .filter(trait -> keys.has(key, trait))
              .map(trait -> "." + trait.method() + "()")
              .collect(Collectors.joining());
      table.add("optional($L)$L", StringLiteral.of(key), traits);
    }
    toleratedKey(part).ifPresent(key -> table.add("ignore($L)", StringLiteral.of(key)));
    return ObjectKeys.constant(owner, part.model().name() + "Keys", table);
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * Envelope envelope = in.atPart(0) ? read(EnvelopeValidator.INSTANCE, in) : null;
   * Optional<Paging> paging = in.atOptionalPart(1) ? readPaging(in) : Optional.empty();
   * in.endParts();
   * }</pre>
   */
  CodeBlock read() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (ComponentEmitter part : parts) {
      code.addStatement(
          "$T $L = in.$L($L)$W? $L$W: $L",
          part.type(),
          part.local(),
          part.model().isRequired() ? "atPart" : "atOptionalPart",
          part.index(),
          part.emitter().read(),
          part.absent());
    }
    return end(code);
  }

  CodeBlock check() {
    CodeBlock.Builder code = CodeBlock.builder();
    for (ComponentEmitter part : parts) {
      code.add(
          Blocks.when(
              "in.atPart(" + part.index() + ")",
              part.emitter().check(ValueEmitter.IN, part.of("given"))));
    }
    return end(code);
  }

  private CodeBlock end(CodeBlock.Builder code) {
    return code.add(isEmpty() ? "" : "in.endParts();\n").build();
  }

  /** Lists the parts in an object's schema, for the runtime to join with their own schemas. */
  void describe(ObjectSchema object, SchemaCode references, boolean judgesOtherKeys) {
    Set<String> allKeys = new TreeSet<>(object.declaredKeys());
    parts.forEach(part -> allKeys.addAll(keysOf(part).all()));
    for (ComponentEmitter part : parts) {
      Access access = part.model().access();
      if (access.equals(Access.HIDDEN)) {
        continue;
      }
      DeclaredKeys keys = keysOf(part);
      Flattening flattening = flatteningOf(part);
      DelegateEmitter own =
          new DelegateEmitter(
              record.owner(),
              Slot.of(flattening.part()),
              ClassMembers.capitalized(part.model().name()));
      SchemaNode how =
          SchemaNode.of("part", references.placeOf(own.delegate()))
              .with(
                  "others",
                  allKeys.stream()
                      .filter(key -> flattening.takesRest() && !keys.all().contains(key))
                      .toList());
      if (!access.equals(Access.OPEN)) {
        how.with("each", new SchemaNode().under(access));
      }
      if (access.read() && !part.model().isRequired()) {
        describeAbsence(how, keys);
      }
      if (access.read() && flattening.isWrapped()) {
        object.allowOneOf(List.copyOf(keys.all()), part.model().isRequired());
      }
      toleratedKey(part)
          .filter(key -> judgesOtherKeys)
          .ifPresent(key -> object.add(new DataNames(key, List.of()), new SchemaNode(), false));
      object.addPart(how, keys.all());
    }
  }

  private static void describeAbsence(SchemaNode how, DeclaredKeys keys) {
    List<String> telling = new ArrayList<>();
    Map<String, SchemaNode> lenient = new LinkedHashMap<>();
    for (String key : keys.all()) {
      Absence absence =
          new Absence(
              keys.has(key, KeyTrait.NULL_IS_ABSENT), keys.has(key, KeyTrait.BLANK_IS_ABSENT));
      if (!absence.equals(Absence.NEVER)) {
        lenient.put(key, SchemaNode.ofAbsent(absence));
      } else if (!keys.has(key, KeyTrait.UNREAD)) {
        telling.add(key);
      }
    }
    SchemaNode without =
        telling.isEmpty() ? new SchemaNode() : SchemaNode.of("not", SchemaNode.havingAny(telling));
    if (!lenient.isEmpty()) {
      without.with("properties", lenient);
      how.with("apart", true);
    }
    how.with("unless", without);
  }
}
