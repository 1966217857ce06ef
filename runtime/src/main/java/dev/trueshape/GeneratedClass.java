package dev.trueshape;

import dev.trueshape.annotations.Brand;
import dev.trueshape.annotations.Tag;
import dev.trueshape.annotations.Tuple;
import dev.trueshape.annotations.Untagged;
import dev.trueshape.annotations.Unvalidated;
import dev.trueshape.annotations.Validated;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The class that the processor wrote for a type. This is the one place that finds one by name. */
final class GeneratedClass {
  private static final ClassValue<Optional<GeneratedClass>> FOUND =
      new ClassValue<>() {
        @Override
        protected Optional<GeneratedClass> computeValue(Class<?> type) {
          return Optional.ofNullable(find(type));
        }
      };

  /** How many type arguments the validated type has. */
  private final int arity;

  private final Class<?> type;

  /** The field {@code INSTANCE}, or the method {@code of} of a generic type. */
  private final AccessibleObject member;

  /** The value of that field, once it was read. */
  private volatile @Nullable Validator<?> instance;

  private GeneratedClass(Class<?> type, Class<?> validator) {
    this.type = type;
    this.arity = type.getTypeParameters().length;
    Class<?>[] parameters = new Class<?>[arity];
    Arrays.fill(parameters, Validator.class);
    try {
      member = arity == 0 ? validator.getField("INSTANCE") : validator.getMethod("of", parameters);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(validator.getName() + " is not a generated validator", e);
    }
  }

  /**
   * Returns the generated class of a type, or null if it is no validated type.
   *
   * @throws IllegalArgumentException if it asks for a validator, and that is missing
   */
  static @Nullable GeneratedClass of(Class<?> type) {
    return isPossibleFor(type) ? FOUND.get(type).orElse(null) : null;
  }

  /** Returns whether a type is of a kind that can be validated. */
  static boolean isPossibleFor(Class<?> type) {
    return type.isRecord() || (type.isInterface() && type.isSealed());
  }

  private static @Nullable GeneratedClass find(Class<?> type) {
    String name = nameOfValidator(type);
    Class<?> candidate = load(name, type.getClassLoader());
    if (candidate != null && isValidatorOf(candidate, type)) {
      return new GeneratedClass(type, candidate);
    } else if (asksForValidator(type)) {
      // To call it none of ours would let unchecked data through, and nobody would notice.
      throw new IllegalArgumentException(
          type.getName()
              + " is a validated type, but has no validator "
              + name
              + ". Compile it with trueshape-processor on the annotation processor path.");
    }
    return null;
  }

  private static String nameOfValidator(Class<?> type) {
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
    return candidate.getSuperclass() == Validator.class
        && candidate.getGenericSuperclass() instanceof ParameterizedType validator
        && Types.rawOf(validator.getActualTypeArguments()[0]) == type;
  }

  /**
   * Returns whether a type shows that it is validated. One that 0.1.0 compiled shows only
   * {@code @Validated}.
   */
  static boolean asksForValidator(Class<?> type) {
    for (Class<?> parent : type.getInterfaces()) {
      if (parent.isSealed() && asksForValidator(parent)) {
        return true;
      }
    }
    return type.isAnnotationPresent(Validated.class)
        || type.isAnnotationPresent(Tag.class)
        || type.isAnnotationPresent(Untagged.class)
        || type.isAnnotationPresent(Tuple.class)
        || type.isAnnotationPresent(Brand.class)
        || isInValidatedPackage(type);
  }

  private static boolean isInValidatedPackage(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
      if (Modifier.isPrivate(each.getModifiers()) || each.getCanonicalName() == null) {
        return false;
      }
    }
    return type.getPackage().isAnnotationPresent(Validated.class)
        && !type.isAnnotationPresent(Unvalidated.class);
  }

  /** Returns whether the validator can be had without a bridge's help. */
  boolean isWithinReach() {
    return member.trySetAccessible();
  }

  /** Returns the validator, given one that serves for all type arguments. */
  Validator<?> instantiateWith(Validator<?> argument, @Nullable Binder binder) {
    Validator<?> known = instance;
    if (known != null) {
      return known;
    }
    Object[] arguments = new Object[arity];
    Arrays.fill(arguments, argument);
    return instantiate(arguments, binder);
  }

  /** Returns the validator, given one for each type argument. */
  Validator<?> instantiate(Object[] arguments, @Nullable Binder binder) {
    // A validator has its type's visibility, so it may well be package-private.
    if (!isWithinReach() && (binder == null || !binder.makeAccessible(member))) {
      throw outOfReach(binder);
    }
    try {
      if (member instanceof Method of) {
        return (Validator<?>) of.invoke(null, arguments);
      }
      Validator<?> constant = (Validator<?>) ((Field) member).get(null);
      instance = constant;
      return constant;
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Could not use " + member, e);
    }
  }

  private IllegalArgumentException outOfReach(@Nullable Binder binder) {
    Module module = (binder == null ? Validator.class : binder.getClass()).getModule();
    return new IllegalArgumentException(
        "The validator of "
            + type.getName()
            + " is out of reach. Add \"opens "
            + type.getPackageName()
            + (module.isNamed() ? " to " + module.getName() : "")
            + ";\" to its module-info.java.");
  }
}
