package dev.trueshape.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.processor.model.Shape;
import dev.trueshape.processor.model.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that another validator reads: a validated type, a type variable, or {@code @Using}. */
final class DelegateEmitter extends SingleCallEmitter {
  private @Nullable CodeBlock delegate;

  DelegateEmitter(ClassScope scope, Slot slot, String stem) {
    super(scope, slot, stem);
  }

  /**
   * Returns an expression for the other validator. It is never kept in a constant, so that types
   * which refer to one another can be initialized in any order.
   */
  CodeBlock delegate() {
    if (delegate == null) {
      Shape shape = slot.shape();
      if (shape instanceof Shape.Variable variable) {
        delegate = scope.validatorOf(variable.type());
      } else if (shape instanceof Shape.Custom custom) {
        delegate = reachable(custom.holder(), CodeBlock.of("$T.INSTANCE", custom.holder()), false);
      } else {
        delegate = generated((Shape.Reference) shape);
      }
    }
    return delegate;
  }

  private CodeBlock generated(Shape.Reference reference) {
    ClassName validator = reference.validator();
    if (reference.arguments().isEmpty()) {
      return reachable(validator, CodeBlock.of("$T.INSTANCE", validator), false);
    }
    List<CodeBlock> arguments = new ArrayList<>();
    for (Slot argument : reference.arguments()) {
      arguments.add(of(scope, argument, stem + "Argument").validator());
    }
    boolean isLong =
        reference.arguments().stream().anyMatch(each -> !(each.shape() instanceof Shape.Variable));
    return reachable(
        validator, CodeBlock.of("$T.of($L)", validator, CodeBlock.join(arguments, ", ")), isLong);
  }

  /** Moves an expression to a method of its own if it is long, or if a local might obscure it. */
  private CodeBlock reachable(ClassName owner, CodeBlock expression, boolean isLong) {
    if (!isLong && !scope.mayObscure(owner)) {
      return expression;
    }
    TypeName type =
        Hooks.validatorOf(isExact() ? slot.type() : WildcardTypeName.subtypeOf(slot.type().box()));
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
    return !(slot.shape() instanceof Shape.Custom);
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
    return references.referTo(delegate());
  }
}
