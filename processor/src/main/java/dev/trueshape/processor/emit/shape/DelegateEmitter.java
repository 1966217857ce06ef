package dev.trueshape.processor.emit.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.processor.emit.code.ClassMembers;
import dev.trueshape.processor.emit.code.ValidatorMethods;
import dev.trueshape.processor.emit.schema.SchemaCode;
import dev.trueshape.processor.emit.schema.SchemaNode;
import dev.trueshape.processor.model.shape.DynamicShape;
import dev.trueshape.processor.model.shape.ReferenceShape;
import dev.trueshape.processor.model.shape.Shape;
import dev.trueshape.processor.model.shape.Slot;
import dev.trueshape.processor.model.shape.UsingSpelling;
import dev.trueshape.processor.model.shape.VariableShape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type that another validator reads: a validated type, a type variable, {@code @Using}, or an
 * {@code Object} that may hold validated types.
 */
public final class DelegateEmitter extends SingleCallEmitter {
  private @Nullable CodeBlock delegate;

  public DelegateEmitter(ClassMembers owner, Slot slot, String stem) {
    super(owner, slot, stem);
  }

  /**
   * Returns an expression for the other validator. It is never kept in a constant, so that types
   * which refer to one another can be initialized in any order.
   */
  public CodeBlock delegate() {
    if (delegate == null) {
      Shape shape = slot.shape();
      if (shape instanceof VariableShape variable) {
        delegate = owner.validatorOf(variable.type());
      } else if (shape instanceof DynamicShape) {
        delegate = CodeBlock.of("byOwnClass()");
      } else if (shape instanceof UsingSpelling custom) {
        delegate = reachable(custom.holder(), CodeBlock.of("$T.INSTANCE", custom.holder()), false);
      } else {
        delegate = generated((ReferenceShape) shape);
      }
    }
    return delegate;
  }

  private CodeBlock generated(ReferenceShape reference) {
    ClassName validator = reference.validator();
    if (reference.arguments().isEmpty()) {
      return reachable(validator, CodeBlock.of("$T.INSTANCE", validator), false);
    }
    List<CodeBlock> arguments = new ArrayList<>();
    for (Slot argument : reference.arguments()) {
      arguments.add(of(owner, argument, stem + "Argument").validator());
    }
    boolean isLong =
        reference.arguments().stream().anyMatch(each -> !(each.shape() instanceof VariableShape));
    return reachable(
        validator, CodeBlock.of("$T.of($L)", validator, CodeBlock.join(arguments, ", ")), isLong);
  }

  /** Moves an expression to a method of its own if it is long, or if a local might obscure it. */
  private CodeBlock reachable(ClassName holder, CodeBlock expression, boolean isLong) {
    if (!isLong && !owner.mayObscure(holder)) {
      return expression;
    }
    TypeName type =
        ValidatorMethods.validatorOf(
            isExact() ? slot.type() : WildcardTypeName.subtypeOf(slot.type().box()));
    return CodeBlock.of(
        "$L()",
        helper("delegateOf", method -> method.returns(type).addStatement("return $L", expression)));
  }

  /** Returns whether the other validator is one of exactly this type, and not of a subtype. */
  private boolean isExact() {
    if (slot.type() instanceof ParameterizedTypeName generic
        && generic.typeArguments().stream().anyMatch(WildcardTypeName.class::isInstance)) {
      return false;
    }
    return !(slot.shape() instanceof UsingSpelling);
  }

  @Override
  CodeBlock readCall() {
    return CodeBlock.of("read($L, in)", delegate());
  }

  @Override
  CodeBlock checkCall(CodeBlock cursor, CodeBlock value) {
    return CodeBlock.of("check($L, $L, $L)", delegate(), cursor, value);
  }

  @Override
  CodeBlock writeCall(CodeBlock writer, CodeBlock value) {
    return CodeBlock.of("write($L, $L, $L)", delegate(), writer, value);
  }

  @Override
  CodeBlock validator() {
    return isPlain() && isExact() ? delegate() : super.validator();
  }

  @Override
  SchemaNode shapeSchema(SchemaCode references) {
    return slot.shape() instanceof DynamicShape ? new SchemaNode() : references.referTo(delegate());
  }
}
