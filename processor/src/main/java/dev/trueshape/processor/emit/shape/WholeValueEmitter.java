package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.processor.emit.code.Blocks;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;
import dev.trueshape.processor.model.shape.WholeValueConstraint;
import dev.trueshape.spi.Cursor;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * A slot with constraints that are given its value whole, once the slot's own code has passed it.
 */
public final class WholeValueEmitter extends ValueEmitter {
  private final ValueEmitter inner;

  WholeValueEmitter(ClassMembers owner, Slot slot, String stem) {
    super(owner, slot, stem);
    this.inner = of(owner, slot.withoutWholeValueConstraints(), stem);
  }

  @Override
  boolean leavesNullToBody() {
    return true;
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * int mark = in.mark();
   * String value = in.readString();
   * if (in.isCleanSince(mark)) { judgeId(in, value); }
   * return value;
   * }</pre>
   */
  @Override
  void readBody(CodeBlock.Builder code) {
    code.addStatement("int mark = in.mark()")
        .addStatement("$T value = $L", slot.type(), inner.read())
        .add(Blocks.when(isWhole(), test(IN, VALUE)))
        .addStatement("return value");
  }

  @Override
  void checkBody(CodeBlock.Builder code) {
    code.addStatement("int mark = in.mark()")
        .add(inner.check(IN, VALUE))
        .add(
            Blocks.when(
                isWhole(),
                test(
                    IN, isCollection() ? CodeBlock.of("($T<?>) value", Collection.class) : VALUE)));
  }

  /** A value that has failed its other constraints is still there, but a brand that has is not. */
  private String isWhole() {
    boolean waits =
        slot.wholeValueConstraints().stream().allMatch(WholeValueConstraint::waitsForOthers);
    return waits || inner.constraints().isEmpty() || inner instanceof DelegateEmitter
        ? "in.isCleanSince(mark)"
        : "in.isWholeSince(mark)";
  }

  private boolean isCollection() {
    return slot.shape().family() == TypeFamily.ITEMS && !(slot.type() instanceof ArrayTypeName);
  }

  /** Returns a statement that tests a value, at a cursor that is evaluated once. */
  public CodeBlock test(CodeBlock cursor, CodeBlock value) {
    return CodeBlock.of("$L($L, $L);\n", helper("judge", this::defineTest), cursor, value);
  }

  private void defineTest(MethodSpec.Builder method) {

    method
        .addParameter(Cursor.class, "in")
        .addParameter(
            isCollection()
                ? ParameterizedTypeName.get(
                    ClassName.get(Collection.class), WildcardTypeName.subtypeOf(Object.class))
                : ClassName.OBJECT,
            "value");
    method.addCode(
        inTurn(
            slot.wholeValueConstraints(),
            each ->
                each.test((name, type, code) -> owner.constant(stem + "_" + name, type, code))));
  }

  /** Returns the tests of some constraints, of which those that report as one stop at the first. */
  public static <C extends WholeValueConstraint> CodeBlock inTurn(
      List<C> constraints, Function<C, CodeBlock> test) {
    boolean marks = constraints.stream().skip(1).anyMatch(WholeValueConstraint::waitsForOthers);
    CodeBlock.Builder code = CodeBlock.builder().add(marks ? "int mark = in.mark();\n" : "");
    for (int i = 0; i < constraints.size(); i++) {
      C each = constraints.get(i);
      code.add(
          Blocks.when(
              i > 0 && each.waitsForOthers() ? "in.isCleanSince(mark)" : "", test.apply(each)));
    }
    return code.build();
  }

  @Override
  public CodeBlock write(CodeBlock writer, CodeBlock value) {
    return inner.write(writer, value);
  }

  @Override
  CodeBlock asName(CodeBlock value) {
    return inner.asName(value);
  }

  @Override
  public CodeBlock asTag(CodeBlock value) {
    return inner.asTag(value);
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    return inner.shapeSchema(references);
  }
}
