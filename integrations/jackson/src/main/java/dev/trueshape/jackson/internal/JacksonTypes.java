package dev.trueshape.jackson.internal;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.trueshape.Binder;
import dev.trueshape.Validator;
import dev.trueshape.Validators;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.ResolvedRecursiveType;

/** Asks {@link Validators} about Jackson's types, which it takes as those of reflection. */
public final class JacksonTypes {
  private JacksonTypes() {}

  /** Returns whether a type is validated, or is containers around one that is. */
  public static boolean isValidated(JavaType type) {
    return ask(() -> Validators.isValidated(reflect(type)));
  }

  public static boolean isValidatedClass(Class<?> type) {
    return !type.isArray() && ask(() -> Validators.isValidated(type));
  }

  public static Validator<?> validatorOf(JavaType type, Binder binder) {
    return ask(() -> Validators.forType(reflect(type), binder));
  }

  /** Returns the validator that checks and writes each value by its own class. */
  @SuppressWarnings("unchecked") // It takes any value.
  public static Validator<Object> validatorOfAny(Binder binder) {
    return (Validator<Object>) Validators.forType(Object.class, binder);
  }

  /** Returns whether a validated type has a {@code @JsonTypeInfo}, or its validated union has. */
  public static boolean isValidatedWithTypeInfo(Class<?> type) {
    return isValidatedClass(type)
        && (type.isAnnotationPresent(JsonTypeInfo.class)
            || Arrays.stream(type.getInterfaces()).anyMatch(JacksonTypes::isValidatedWithTypeInfo));
  }

  /** Jackson would take an {@code IllegalArgumentException} for a fault of the data's. */
  static <T> T ask(Supplier<T> question) {
    try {
      return question.get();
    } catch (IllegalArgumentException missing) {
      throw new IllegalStateException(missing.getMessage(), missing);
    }
  }

  /** Returns the type of Jackson's that a type stands for, or else that type. */
  public static Type unreflect(Type type) {
    if (type instanceof Generic generic) {
      return generic.type;
    }
    return type instanceof Array array ? array.type : type;
  }

  /**
   * Returns the class of a type, and {@code Object} for one that is no class and has no arguments.
   */
  public static Class<?> rawOf(Type type) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> known ? known : Object.class;
  }

  private static Type reflect(JavaType type) {
    if (type.isArrayType()) {
      return new Array(type);
    }
    boolean generic =
        type.getRawClass().getTypeParameters().length > 0
            && !(type instanceof ResolvedRecursiveType);
    return generic ? new Generic(type) : type.getRawClass();
  }

  private record Array(JavaType type) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return reflect(type.getContentType());
    }
  }

  private record Generic(JavaType type) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      Type[] arguments = new Type[type.getRawClass().getTypeParameters().length];
      Arrays.setAll(arguments, position -> reflect(argument(position, arguments.length)));
      return arguments;
    }

    /**
     * An annotation such as {@code contentAs} narrows a container's parts, and not its arguments.
     */
    private JavaType argument(int position, int count) {
      JavaType part = position == count - 1 ? type.getContentType() : type.getKeyType();
      return part != null && type.getRawClass().getName().startsWith("java.")
          ? part
          : type.containedTypeOrUnknown(position);
    }

    @Override
    public Type getRawType() {
      return type.getRawClass();
    }

    @Override
    public @Nullable Type getOwnerType() {
      return type.getRawClass().getDeclaringClass();
    }
  }
}
