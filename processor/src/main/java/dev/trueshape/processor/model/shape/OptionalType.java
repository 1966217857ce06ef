package dev.trueshape.processor.model.shape;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.trueshape.Patch;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that may hold one value or none. */
public enum OptionalType {
  OPTIONAL(Optional.class, "get", null),
  OPTIONAL_INT(OptionalInt.class, "getAsInt", LeafType.INT),
  OPTIONAL_LONG(OptionalLong.class, "getAsLong", LeafType.LONG),
  OPTIONAL_DOUBLE(OptionalDouble.class, "getAsDouble", LeafType.DOUBLE),
  PATCH(Patch.class, "get", null);

  private final Class<?> type;
  private final String getter;
  private final @Nullable LeafType primitive;

  OptionalType(Class<?> type, String getter, @Nullable LeafType primitive) {
    this.type = type;
    this.getter = getter;
    this.primitive = primitive;
  }

  /** Returns the wrapper with a qualified name. */
  public static Optional<OptionalType> named(String name) {
    return Stream.of(values()).filter(wrapper -> wrapper.type.getName().equals(name)).findFirst();
  }

  /** Returns the wrapper's class. */
  public ClassName type() {
    return ClassName.get(type);
  }

  /** Returns the name of the method that gives the content. */
  public String getter() {
    return getter;
  }

  /** Returns the type of the content, unless a type argument says that. */
  public Optional<LeafType> primitive() {
    return Optional.ofNullable(primitive);
  }

  /** Returns an expression for the wrapper of a value that is absent. */
  public CodeBlock absent() {
    return CodeBlock.of(this == PATCH ? "$T.absent()" : "$T.empty()", type);
  }
}
