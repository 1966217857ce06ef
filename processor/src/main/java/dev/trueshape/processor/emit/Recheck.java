package dev.trueshape.processor.emit;

import static dev.trueshape.processor.emit.Blocks.when;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.trueshape.processor.model.LeafType;
import dev.trueshape.processor.model.RecordType;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import dev.trueshape.spi.Checks;
import java.util.List;

/**
 * The code that notices when a constructor or an accessor has changed what it was given, and then
 * checks the record as an instance. No compiler says whether an accessor has code of its own, so
 * every record compares; where none has, the JIT drops the comparisons.
 */
final class Recheck {
  private final RecordParts record;
  private final RecordType type;

  /** The components of which a change could matter. */
  private final List<Part> watched;

  Recheck(RecordParts record) {
    this.record = record;
    this.type = record.type();
    this.watched = record.parts().stream().filter(this::isWatched).toList();
  }

  private boolean isWatched(Part part) {
    Slot slot = part.component().slot();
    if (slot.shape() instanceof Shape.Formless || slot.type().isPrimitive()) {
      return !slot.restrictions().isEmpty()
          || isTakenByARule(part)
          || record.layerOf(part).isPresent()
          || slot.shape() instanceof Shape.Custom
          || slot.shape().leaf().filter(LeafType::isFloating).isPresent();
    }
    return true;
  }

  private boolean isTakenByARule(Part part) {
    return type.rules().stream()
        .flatMap(rule -> rule.parameters().stream())
        .anyMatch(parameter -> parameter.component() == part.index());
  }

  /** Returns the statement, if one is needed, that comes before the record is read. */
  CodeBlock mark() {
    return CodeBlock.of(watched.isEmpty() || type.hasContent() ? "" : "int mark = in.mark();\n");
  }

  /** Content has the envelope still open around it, so its check is left to {@link Envelope}. */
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
    String helper = record.scope().staticHelper("isIntact", this::defineIntact);
    CodeBlock locals =
        watched.stream()
            .map(part -> CodeBlock.of("$L", part.local()))
            .collect(CodeBlock.joining(",$W"));
    return when(CodeBlock.of("result != null && !$L(result, $L)", helper, locals), action);
  }

  /** Of all that a validator builds, only an array can be changed and still be the same object. */
  private boolean mayChangeInPlace(Part part) {
    return part.component()
        .slot()
        .flatten()
        .filter(slot -> slot.type() instanceof ArrayTypeName)
        .anyMatch(
            array ->
                isTakenByARule(part)
                    || array.shape().parts().stream()
                        .anyMatch(
                            item -> !item.type().isPrimitive() || !item.restrictions().isEmpty()));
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
    for (Part part : watched) {
      method.addParameter(part.type().isPrimitive() ? part.type() : ClassName.OBJECT, part.local());
    }
    method.addStatement(
        "return $L", watched.stream().map(Recheck::isSame).collect(CodeBlock.joining("\n&& ")));
  }

  private static CodeBlock isSame(Part part) {
    return part.type().isPrimitive()
        ? CodeBlock.of("$L == $L", part.of("result"), part.local())
        : CodeBlock.of("$T.isSame($L, $L)", Checks.class, part.of("result"), part.local());
  }
}
