package dev.trueshape.spring;

import dev.trueshape.jackson.internal.ByDeclaredType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** Turns Spring's types, which know what a controller's type variables are, into Jackson's. */
final class JavaTypes {
  private static final TypeFactory TYPES = TypeFactory.createDefaultInstance();

  private JavaTypes() {}

  /** Returns whether a type is validated, or is containers around one that is. */
  static boolean isValidated(ResolvableType type) {
    return ByDeclaredType.covers(of(type));
  }

  static JavaType of(ResolvableType type) {
    return of(type, Set.of());
  }

  private static JavaType of(ResolvableType type, Set<Type> enclosing) {
    Class<?> raw = type.toClass();
    if (type.isArray()) {
      return TYPES.constructArrayType(of(type.getComponentType(), enclosing));
    }
    ResolvableType[] arguments = type.getGenerics();
    // A bound such as "E extends Enum<E>" leads back to itself.
    if (arguments.length == 0
        || arguments.length != raw.getTypeParameters().length
        || enclosing.contains(type.getType())) {
      return TYPES.constructType(raw);
    }
    Set<Type> visited = new HashSet<>(enclosing);
    visited.add(type.getType());
    return TYPES.constructParametricType(
        raw, Arrays.stream(arguments).map(each -> of(each, visited)).toArray(JavaType[]::new));
  }
}
