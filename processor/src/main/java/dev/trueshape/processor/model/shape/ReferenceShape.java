package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Another validated type.
 *
 * @param compiled the type's outline, if its validator exists already
 */
public record ReferenceShape(
    TypeName type,
    ClassName validator,
    List<Slot> arguments,
    Optional<DataOutline> compiled,
    boolean mayBeText,
    boolean mayReadNull)
    implements Shape {
  /** Returns the type without its arguments. */
  public ClassName rawType() {
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type;
  }

  @Override
  public List<Slot> parts() {
    return arguments;
  }

  @Override
  public Shape withValues(UnaryOperator<Slot> change) {
    return new ReferenceShape(
        type, validator, arguments.stream().map(change).toList(), compiled, mayBeText, mayReadNull);
  }
}
