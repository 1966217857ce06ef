package dev.trueshape.processor.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.trueshape.processor.model.shape.StringLiteral;
import java.util.Collection;
import java.util.List;

/** Java expressions for values that are known at build time. */
public final class Literal {
  private Literal() {}

  /** Returns the literal of a string, an integer or a boolean, or of a list of them. */
  public static CodeBlock of(Object value) {
    if (value instanceof List<?> items) {
      return CodeBlock.of("$T.of($L)", List.class, list(items));
    }
    return value instanceof String text ? StringLiteral.of(text) : CodeBlock.of("$L", value);
  }

  /** Returns literals with commas between them. */
  public static CodeBlock list(Collection<?> values) {
    return values.stream().map(Literal::of).collect(CodeBlock.joining(",$W"));
  }

  /** Returns what a variable of a type holds while it means nothing. */
  public static String zero(TypeName type) {
    return type.equals(TypeName.BOOLEAN) ? "false" : type.isPrimitive() ? "0" : "null";
  }

  /** Returns an empty array, or one of a length. Java cannot make one with type arguments. */
  public static CodeBlock newArray(TypeName arrayType, int length) {
    TypeName element = ((ArrayTypeName) arrayType).componentType();
    int deeper = 0;
    for (; element instanceof ArrayTypeName array; element = array.componentType()) {
      deeper++;
    }
    return CodeBlock.of("new $T[$L]$L", raw(element), length, "[]".repeat(deeper));
  }

  /** Returns a type with any arguments, to which a cast is never unchecked. */
  public static TypeName wildcarded(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(wildcarded(array.componentType()));
    } else if (type instanceof ParameterizedTypeName generic) {
      TypeName any = WildcardTypeName.subtypeOf(Object.class);
      return ParameterizedTypeName.get(
          generic.rawType(),
          generic.typeArguments().stream().map(each -> any).toArray(TypeName[]::new));
    }
    return type;
  }

  /** Returns a type without its arguments, as a class literal needs it. */
  public static TypeName raw(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(raw(array.componentType()));
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }
}
