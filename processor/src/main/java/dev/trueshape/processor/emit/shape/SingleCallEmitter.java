package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.Literal;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.TypeFamily;

/** A shape that is read, checked and written by one call each. A plain slot needs no helpers. */
abstract class SingleCallEmitter extends ValueEmitter {
  SingleCallEmitter(ClassMembers owner, Slot slot, String stem) {
    super(owner, slot, stem);
  }

  abstract CodeBlock readCall();

  abstract CodeBlock checkCall(CodeBlock cursor, CodeBlock value);

  /** Returns a call that writes a value, and null as null. */
  abstract CodeBlock writeCall(CodeBlock writer, CodeBlock value);

  /** Returns the type of {@link #readCall}. */
  TypeName readType() {
    return slot.type().box();
  }

  @Override
  public CodeBlock read() {
    boolean needsUnboxing = slot.type().isPrimitive() && !readType().isPrimitive();
    return isPlain() && !needsUnboxing ? readCall() : super.read();
  }

  @Override
  public CodeBlock check(CodeBlock cursor, CodeBlock value) {
    return isPlain() ? CodeBlock.of("$L;\n", checkCall(cursor, value)) : super.check(cursor, value);
  }

  @Override
  public final CodeBlock write(CodeBlock writer, CodeBlock value) {
    return CodeBlock.of("$L;\n", writeCall(writer, value));
  }

  /**
   * Writes:
   *
   * <pre>{@code
   * int mark = in.mark();
   * int value = in.readInt();
   * if (in.isCleanSince(mark)) { constrainAge(in, value); }
   * return value;
   * }</pre>
   */
  @Override
  final void readBody(CodeBlock.Builder code) {
    boolean needsUnboxing = slot.type().isPrimitive() && !readType().isPrimitive();
    if (constraints().isEmpty() && !slot.trim() && !needsUnboxing) {
      code.addStatement("return $L", readCall());
      return;
    }
    // The cursor reads a wrong reference as null. Anything else says nothing of what was reported.
    boolean nullMeansWrong = !readType().isPrimitive() && !slot.shape().mayReadNull();
    boolean tested = slot.trim() || !constraints().isEmpty();
    if (tested && !nullMeansWrong) {
      code.addStatement("int mark = in.mark()");
    }
    code.addStatement("$T value = $L", readType(), readCall());
    if (tested) {
      code.beginControlFlow("if ($L)", nullMeansWrong ? "value != null" : isSound());
      if (slot.trim()) {
        code.addStatement("value = value.strip()");
      }
      code.add(constraints().apply(IN, measureOf(VALUE))).endControlFlow();
    }
    code.addStatement(
        needsUnboxing
            ? CodeBlock.of("return value == null ? $L : value", Literal.zero(slot.type()))
            : CodeBlock.of("return value"));
  }

  private boolean isContainer() {
    return slot.shape().family() == TypeFamily.ITEMS || slot.shape().family() == TypeFamily.ENTRIES;
  }

  /** Returns what constraints see of a value: the size of a container, and else the value. */
  private CodeBlock measureOf(CodeBlock value) {
    return isContainer()
        ? CodeBlock.of(slot.type() instanceof ArrayTypeName ? "$L.length" : "$L.size()", value)
        : value;
  }

  private String isSound() {
    return readType().isPrimitive()
        ? "in.isCleanSince(mark)"
        : "in.isCleanSince(mark) && value != null";
  }

  @Override
  void checkBody(CodeBlock.Builder code) {
    if (constraints().isEmpty()) {
      code.addStatement(checkCall(IN, VALUE));
      return;
    }
    boolean primitive = slot.type().isPrimitive();
    CodeBlock operand =
        isContainer()
            ? measureOf(CodeBlock.of("(($T) value)", Literal.wildcarded(slot.type())))
            : primitive || slot.shape().leaf().isEmpty()
                ? VALUE
                : CodeBlock.of("($T) value", slot.type());
    code.addStatement("int mark = in.mark()")
        .addStatement(checkCall(IN, VALUE))
        .beginControlFlow(
            primitive
                ? "if (in.isCleanSince(mark))"
                : "if (in.isCleanSince(mark) && value != null)")
        .add(constraints().apply(IN, operand))
        .endControlFlow();
  }
}
