package dev.trueshape.processor.emit.record;

import static dev.trueshape.processor.emit.code.Blocks.when;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.model.declaration.RecordType;
import dev.trueshape.processor.model.shape.FormlessShape;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.Spelling;
import dev.trueshape.spi.Checks;
import java.util.List;

/**
 * The code that notices when a constructor or an accessor has changed what it was given, and then
 * checks the record as an instance. No compiler says whether an accessor has code of its own, so
 * every record compares; where none has, the JIT drops the comparisons.
 */
final class RecheckEmitter {
  private final RecordContext record;
  private final RecordType type;

  /** The components of which a change could matter. */
  private final List<ComponentEmitter> watched;

  RecheckEmitter(RecordContext record) {
    this.record = record;
    this.type = record.type();
    this.watched = record.components().stream().filter(this::isWatched).toList();
  }

  private boolean isWatched(ComponentEmitter component) {
    if (component.model().isDerived()) {
      return false;
    }
    Slot slot = component.model().slot();
    if (slot.shape() instanceof FormlessShape || slot.type().isPrimitive()) {
      return !slot.constraintUses().isEmpty()
          || isTakenByARule(component)
          || record.layerOf(component).isPresent()
          || slot.shape() instanceof Spelling
          || slot.shape().leaf().filter(LeafType::isFloating).isPresent();
    }
    return true;
  }

  private boolean isTakenByARule(ComponentEmitter component) {
    return type.rules().stream()
        .flatMap(rule -> rule.parameters().stream())
        .anyMatch(parameter -> parameter.component() == component.index());
  }

  /** Returns the statement, if one is needed, that comes before the record is read. */
  CodeBlock mark() {
    return CodeBlock.of(watched.isEmpty() || type.hasContent() ? "" : "int mark = in.mark();\n");
  }

  /** Content has the envelope still open around it, so its check is left to that. */
  CodeBlock afterBuilding() {
    if (watched.isEmpty()) {
      return CodeBlock.of("");
    }
    CodeBlock action =
        CodeBlock.of(
            type.hasContent() ? "in.noteChanged(result);\n" : "recheck(in, mark, result);\n");
    if (type.hasOwnConstructor() && watched.stream().anyMatch(this::mayChangeInPlace)) {
      return when("result != null", action);
    }
    String helper = record.owner().staticHelper("isIntact", this::defineIntact);
    CodeBlock locals =
        watched.stream()
            .map(component -> CodeBlock.of("$L", component.local()))
            .collect(CodeBlock.joining(",$W"));
    return when(CodeBlock.of("result != null && !$L(result, $L)", helper, locals), action);
  }

  /** Of all that a validator builds, only an array can be changed and still be the same object. */
  private boolean mayChangeInPlace(ComponentEmitter component) {
    return component
        .model()
        .slot()
        .flatten()
        .filter(slot -> slot.type() instanceof ArrayTypeName)
        .anyMatch(
            array ->
                isTakenByARule(component)
                    || array.shape().parts().stream()
                        .anyMatch(
                            item ->
                                !item.type().isPrimitive() || !item.constraintUses().isEmpty()));
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * private static boolean isIntact(Pet result, Object name, int age) {
   *   return Checks.isSame(result.name(), name) && result.age() == age;
   * }
   * }</pre>
   */
  private void defineIntact(MethodSpec.Builder method) {
    method.returns(boolean.class).addParameter(Literal.wildcarded(type.header().type()), "result");
    for (ComponentEmitter component : watched) {
      method.addParameter(
          component.type().isPrimitive() ? component.type() : ClassName.OBJECT, component.local());
    }
    method.addStatement(
        "return $L",
        watched.stream().map(RecheckEmitter::isSame).collect(CodeBlock.joining("\n&& ")));
  }

  private static CodeBlock isSame(ComponentEmitter component) {
    return component.type().isPrimitive()
        ? CodeBlock.of("$L == $L", component.of("result"), component.local())
        : CodeBlock.of(
            "$T.isSame($L, $L)", Checks.class, component.of("result"), component.local());
  }
}
