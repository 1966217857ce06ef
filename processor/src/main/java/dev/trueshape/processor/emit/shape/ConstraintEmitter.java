package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Faults;
import dev.trueshape.processor.model.shape.Constraint;
import dev.trueshape.processor.model.shape.LeafType;
import dev.trueshape.processor.model.shape.Message;
import dev.trueshape.processor.model.shape.Range;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.spi.Cursor;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one method that tests a slot's constraints, which reading and checking both call. */
final class ConstraintEmitter {
  private record Test(List<Constraint.Failure> failures, Optional<Message> message) {}

  private final ClassMembers owner;
  private final Slot slot;
  private final String stem;
  private final List<Test> tests;
  private @Nullable String method;

  ConstraintEmitter(ClassMembers owner, Slot slot, String stem) {
    this.owner = owner;
    this.slot = slot;
    this.stem = stem;
    Constraint.Constants constants =
        (name, type, code) -> owner.constant(stem + "_" + name, type, code);
    this.tests =
        slot.constraintUses().stream()
            .map(
                each ->
                    new Test(each.constraint().failures(slot.shape(), constants), each.message()))
            .filter(test -> !test.failures.isEmpty())
            .toList();
  }

  boolean isEmpty() {
    return tests.isEmpty();
  }

  /** Returns the statement, if there is one, that tests a value or the size of a container. */
  CodeBlock apply(CodeBlock cursor, CodeBlock operand) {
    if (isEmpty()) {
      return CodeBlock.of("");
    } else if (method == null) {
      method = owner.staticHelper("constrain" + stem, this::define);
    }
    return CodeBlock.of("$L($L, $L);\n", method, cursor, operand);
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * private static void constrainAge(Cursor in, int value) {
   *   if (value < 0) { in.report(Fault.tooSmall(0, true)); }
   * }
   * }</pre>
   */
  private void define(MethodSpec.Builder definition) {
    Shape shape = slot.shape();
    definition.addParameter(Cursor.class, "in");
    if (shape.family() == TypeFamily.ITEMS || shape.family() == TypeFamily.ENTRIES) {
      definition.addParameter(int.class, "size");
    } else {
      definition.addParameter(
          shape.leaf().map(LeafType::unboxed).orElse(ClassName.OBJECT), "value");
    }
    tests.forEach(test -> definition.addCode(firstFailure(test)));
  }

  private CodeBlock firstFailure(Test test) {
    CodeBlock.Builder code = CodeBlock.builder();
    String keyword = "if";
    for (Constraint.Failure failure : test.failures) {
      CodeBlock report =
          CodeBlock.of("in.report($L);\n", Faults.worded(owner, failure.fault(), test.message));
      if (failure.condition().isEmpty()) {
        return report;
      }
      code.add(
          "$L ($L$L) {\n$>$L$<}",
          keyword,
          failure.costly() ? notTooLong() : "",
          failure.condition(),
          report);
      keyword = " else if";
    }
    return code.add("\n").build();
  }

  private String notTooLong() {
    Range.End longest = slot.range().high();
    return longest == null || longest.value().intValue() == Integer.MAX_VALUE
        ? ""
        : "value.length() <= " + longest.value() + " && ";
  }
}
