package dev.trueshape.spring.internal;

import dev.trueshape.Validators;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Turns Spring's types, which know what a controller's type variables are, into reflection's. */
public final class SpringTypes {
  private SpringTypes() {}

  /** Returns whether a type is validated, or is containers around one that is. */
  public static boolean isValidated(ResolvableType type) {
    return Validators.isValidated(of(type));
  }

  public static Type of(ResolvableType type) {
    return of(type, Set.of());
  }

  private static Type of(ResolvableType type, Set<Type> enclosing) {
    Class<?> raw = type.toClass();
    if (type.isArray()) {
      return new Array(of(type.getComponentType(), enclosing));
    }
    ResolvableType[] arguments = type.getGenerics();
    // A bound such as "E extends Enum<E>" leads back to itself.
    if (arguments.length == 0
        || arguments.length != raw.getTypeParameters().length
        || enclosing.contains(type.getType())) {
      return raw;
    }
    Set<Type> visited = new HashSet<>(enclosing);
    visited.add(type.getType());
    return new Generic(raw, Arrays.stream(arguments).map(each -> of(each, visited)).toList());
  }

  private record Array(Type component) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return component;
    }
  }

  private record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }
  }
}
