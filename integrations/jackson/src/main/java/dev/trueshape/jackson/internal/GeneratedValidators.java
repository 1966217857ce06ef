package dev.trueshape.jackson.internal;

import dev.trueshape.Validator;
import dev.trueshape.annotations.Validated;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the class that the processor wrote for a type. It goes by name, because a variant, a tuple
 * or a brand may have no annotation that is kept until run time.
 */
public final class GeneratedValidators {
  private static final ClassValue<Optional<Function<Object[], Validator<?>>>> FACTORIES =
      new ClassValue<>() {
        @Override
        protected Optional<Function<Object[], Validator<?>>> computeValue(Class<?> type) {
          return Optional.ofNullable(findClass(type)).map(found -> factory(type, found));
        }
      };

  private GeneratedValidators() {}

  /**
   * Returns whether a type has a generated validator.
   *
   * @throws IllegalStateException if it should have one, which is missing or out of reach
   */
  public static boolean existFor(Class<?> type) {
    return FACTORIES.get(type).isPresent();
  }

  /** Returns a type's validator, given the validator of each type argument by its position. */
  static Validator<?> of(Class<?> type, IntFunction<Validator<?>> argument) {
    Object[] arguments = new Object[type.getTypeParameters().length];
    Arrays.setAll(arguments, argument);
    return FACTORIES.get(type).orElseThrow().apply(arguments);
  }

  private static @Nullable Class<?> findClass(Class<?> type) {
    if (!type.isRecord() && !(type.isInterface() && type.isSealed())) {
      return null;
    }
    Class<?> found = load(validatorName(type), type.getClassLoader());
    if (found != null && isValidatorOf(found, type)) {
      return found;
    }
    if (asksForValidator(type)) {
      // Leaving the type to Jackson would let unchecked data through, and nobody would notice.
      throw new IllegalStateException(
          type.getName()
              + " is @Validated, but has no validator "
              + validatorName(type)
              + ". Compile it with trueshape-processor on the annotation processor path.");
    }
    return null;
  }

  private static String validatorName(Class<?> type) {
    Validated settings = type.getAnnotation(Validated.class);
    String name =
        settings == null || settings.className().isEmpty()
            ? flatName(type) + "Validator"
            : settings.className();
    return type.getPackageName().isEmpty() ? name : type.getPackageName() + "." + name;
  }

  private static String flatName(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null ? type.getSimpleName() : flatName(outer) + "_" + type.getSimpleName();
  }

  /** Loads without initializing, as the class may be an unrelated one of the user's. */
  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return null;
    }
  }

  private static boolean isValidatorOf(Class<?> candidate, Class<?> type) {
    if (candidate.getSuperclass() == Validator.class
        && candidate.getGenericSuperclass() instanceof ParameterizedType validator) {
      return validator.getActualTypeArguments()[0] instanceof ParameterizedType generic
          ? generic.getRawType().equals(type)
          : validator.getActualTypeArguments()[0].equals(type);
    }
    return false;
  }

  private static boolean asksForValidator(Class<?> type) {
    return type.isAnnotationPresent(Validated.class)
        || Arrays.stream(type.getInterfaces()).anyMatch(GeneratedValidators::asksForValidator);
  }

  private static Function<Object[], Validator<?>> factory(Class<?> type, Class<?> validator) {
    Class<?>[] parameters = new Class<?>[type.getTypeParameters().length];
    Arrays.fill(parameters, Validator.class);
    try {
      if (parameters.length == 0) {
        Validator<?> instance = (Validator<?>) open(validator.getField("INSTANCE"), type).get(null);
        return noArguments -> instance;
      }
      Method of = open(validator.getMethod("of", parameters), type);
      return arguments -> invoke(of, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(validator.getName() + " is not a generated validator", e);
    }
  }

  /** A validator has its type's visibility, so it may well be package-private. */
  private static <M extends AccessibleObject> M open(M member, Class<?> type) {
    if (!member.trySetAccessible()) {
      throw new IllegalStateException(
          "The validator of "
              + type.getName()
              + " is out of reach. Add \"opens "
              + type.getPackageName()
              + " to dev.trueshape.jackson;\" to its module-info.java.");
    }
    return member;
  }

  private static Validator<?> invoke(Method of, Object[] arguments) {
    try {
      return (Validator<?>) of.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Could not call " + of, e);
    }
  }
}
