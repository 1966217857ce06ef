package dev.trueshape;

import dev.trueshape.annotations.Brand;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;

/** Looks into the types of {@code java.lang.reflect}. */
final class Types {
  /** No brands nest this deeply, unless they never end. */
  private static final int MAX_BRANDS = 64;

  private Types() {}

  /** Returns a type's erasure, or its box if that is a primitive. */
  static Class<?> rawOf(Type type) {
    return boxed(erasureOf(type));
  }

  static Class<?> erasureOf(Type type) {
    if (type instanceof Class<?> raw) {
      return raw;
    } else if (type instanceof ParameterizedType generic) {
      return erasureOf(generic.getRawType());
    } else if (type instanceof GenericArrayType array) {
      return erasureOf(array.getGenericComponentType()).arrayType();
    } else if (type instanceof WildcardType || type instanceof TypeVariable) {
      return erasureOf(boundOf(type));
    }
    throw new IllegalArgumentException(
        "A " + type.getClass().getName() + " is no type of java.lang.reflect");
  }

  @SuppressWarnings("unchecked") // The type of long.class is Class<Long> already.
  static <T> Class<T> boxed(Class<T> type) {
    return type.isPrimitive() ? (Class<T>) MethodType.methodType(type).wrap().returnType() : type;
  }

  /** Returns the upper bound of a wildcard or a variable, and any other type as it is. */
  static Type boundOf(Type type) {
    if (type instanceof WildcardType wildcard) {
      return boundOf(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable<?> variable ? boundOf(variable.getBounds()[0]) : type;
  }

  /**
   * Returns an array's component type, or else a type's arguments: for a raw one, its variables.
   */
  static Type[] argumentsOf(Type type) {
    Type bound = boundOf(type);
    if (bound instanceof ParameterizedType generic) {
      return generic.getActualTypeArguments();
    } else if (bound instanceof GenericArrayType array) {
      return new Type[] {array.getGenericComponentType()};
    }
    Class<?> raw = erasureOf(bound);
    return raw.isArray() ? new Type[] {raw.getComponentType()} : raw.getTypeParameters();
  }

  /** Returns a type's class with the brands around it taken off. */
  static Class<?> unbranded(Type type) {
    Type bare = type;
    for (int i = 0; i < MAX_BRANDS && mayBeBrand(rawOf(bare)); i++) {
      Class<?> brand = rawOf(bare);
      Type content = brand.getRecordComponents()[0].getGenericType();
      int variable = Arrays.asList((Type[]) brand.getTypeParameters()).indexOf(content);
      bare = variable < 0 ? content : argumentsOf(bare)[variable];
    }
    return rawOf(bare);
  }

  /** A brand that 0.1.0 compiled has a validator, and no annotation to show for it. */
  private static boolean mayBeBrand(Class<?> type) {
    return GeneratedClass.of(type) != null
        && type.isRecord()
        && type.getRecordComponents().length == 1
        && (type.isAnnotationPresent(Brand.class)
            || !GeneratedClass.asksForValidator(type)
            || hasJsonValue(type));
  }

  private static boolean hasJsonValue(Class<?> type) {
    return Arrays.toString(type.getRecordComponents()[0].getAccessor().getAnnotations())
        .contains(".JsonValue(");
  }
}
